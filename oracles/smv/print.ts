// A random model's text, with no more brackets than NuSMV's grammar needs.

import type { Datum, System, Tree } from './generate.ts';

const LEVELS = [
  '->',
  '<->',
  '?',
  '| xor xnor',
  '&',
  'U V S T',
  'X F G Y Z H O AG AF AX EF EG',
  '= != < <= > >=',
  'in',
  'union',
  '..',
  '+ -',
  '* / mod',
  '! negate',
];
const levelOf = (operator: string) => LEVELS.findIndex((level) => level.split(' ').includes(operator));

const datumText = (datum: Datum) => (typeof datum === 'boolean' ? String(datum).toUpperCase() : String(datum));

/** An instance gets main as `m`, and the variable `e` by reference as `x`. */
function text(tree: Tree, owner: number, least = 0): string {
  const [operator, ...operands] = tree;
  const sub = (i: number, level = 0) => text(operands[i], owner, level);
  const list = () => operands.map((_, i) => sub(i)).join(', ');
  const outer = owner === 0 ? '' : 'm.';
  const level = levelOf(operator);
  if (operator === 'value') return datumText(operands[0]);
  if (operator === 'name') return owner > 0 && operands[0] === 'e' ? 'x' : outer + operands[0];
  if (operator === 'running')
    return operands[0] === owner ? 'running' : `${outer}${operands[0] ? `q${operands[0]}.` : ''}running`;
  if (operator === 'index') return `${outer}r[${sub(0)}]`;
  if (operator === 'set') return `{${list()}}`;
  if (operator === 'case') return `case ${operands.map((_, i) => sub(i) + (i % 2 ? ';' : ' :')).join(' ')} esac`;
  if (/^[AE]U$/.test(operator)) return `${operator[0]} [${sub(0)} U ${sub(1)}]`;
  if (level < 0) return `${operator}(${list()})`;
  let written: string;
  if (operator === '?') written = `${sub(0, level + 1)} ? ${sub(1)} : ${sub(2, level)}`;
  else if (operands.length === 1) written = `${operator === 'negate' ? '-' : operator} ${sub(0, level)}`;
  else
    written = `${sub(0, level + Number(operator === '->'))} ${operator} ${sub(1, level + Number(operator !== '->'))}`;
  return level < least ? `(${written})` : written;
}

export function smvText({ variables, defines, isProcess, items, specs }: System): string {
  const declarations = variables.map(({ name, role, kind, values }) => {
    if (name.startsWith('r[')) return name === 'r[0]' ? 'VAR r : array 0..1 of boolean;' : '';
    const isRange = kind === 'integer' && Number(values.at(-1)) - Number(values[0]) < values.length;
    return `${role} ${name} : ${kind === 'boolean' ? kind : isRange ? `${values[0]}..${values.at(-1)}` : `{${values}}`};`;
  });
  const body = (owner: number) =>
    items
      .filter((item) => item.owner === owner)
      .map(({ section, target, trees }) => {
        const [written, name] = [
          trees.map((tree) => text(tree, owner)).join(', '),
          target && text(['name', target.name], owner),
        ];
        if (name === undefined) return section === 'COMPASSION' ? `${section} (${written})` : `${section} ${written}`;
        return `ASSIGN ${section === 'always' ? name : `${section}(${name})`} := ${written};`;
      });
  const instances = [...isProcess.keys()].slice(1);
  return [
    ...instances.flatMap((i) => [`MODULE part${i}(m, x)`, ...body(i)]),
    'MODULE main',
    ...body(0),
    ...declarations,
    ...instances.map((i) => `VAR q${i} : ${isProcess[i] ? 'process ' : ''}part${i}(self, e);`),
    ...defines.map(([name, tree]) => `DEFINE ${name} := ${text(tree, 0)};`),
    'CONSTANTS a, b-1, c;',
    ...specs.map(([keyword, tree]) => `${keyword} ${text(tree, 0)}`),
  ].join('\n');
}
