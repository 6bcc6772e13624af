import type { Reductions } from '../../kernel/enumeration/reductions.ts';
import type { Symmetry } from '../../kernel/enumeration/symmetry/group.ts';
import { isInternal } from '../../model/model.ts';
import { LIST } from './steps.ts';

/** As in `the 12 indices of base[1] to base[12]`, by a table that has no other index if there is one. */
function familyOf({ sizes, variables }: Symmetry, family: number): string {
  const tables = variables.filter(({ families }) => families.includes(family));
  const cost = ({ families, names }: (typeof tables)[number]): number =>
    2 * families.length + Number(isInternal(names[0]!));
  const names = tables.sort((a, b) => cost(a) - cost(b))[0]?.names.map((name) => name.replace(/^#\w+ /, ''));
  return `the ${sizes[family]} indices${names ? ` of ${names[0]} to ${names.at(-1)}` : ''}`;
}

/** What an enumeration used, as its count of states is then not the model's. */
export function summariseReductions({ symmetry, instances, ample }: Reductions): string[] {
  if (symmetry !== undefined) {
    const families = LIST.format(symmetry.sizes.map((_, family) => familyOf(symmetry, family)));
    return [
      `By symmetry, states that differ only by a permutation of ${families} count as one${instances === undefined ? '' : ', for one instance of the formula at a time'}.`,
    ];
  }
  return ample === undefined
    ? []
    : ['By partial-order reduction, steps that affect no others were tried in one order only.'];
}
