// The names in a condition that are no macros: `defined`, gcc's `__has_…`, and those that stand for 0.

import { quote } from '../../../syntax/suggest.ts';
import { type Place, refuse } from '../place.ts';
import type { Definitions } from './definitions.ts';
import type { Expander } from './expander.ts';
import { answersTo } from './headers.ts';
import { type Files, headerName } from './includes.ts';
import { isIdentifier, spelling, type Token } from './tokens.ts';

interface Asking {
  readonly files: Files;
  readonly macros: Definitions;
  /** The directive. */
  readonly at: Place;
}

export function macroName(token: Token | undefined, at: Place): string {
  return isIdentifier(token) ? token!.text : refuse(at, 'This directive needs the name of a macro.');
}

/** One token, or those in brackets. */
function operandOf(operator: string, expander: Expander, at: Place): Token[] {
  const first = expander.raw();
  if (first?.text !== '(') return first === undefined ? [] : [first];
  const operand: Token[] = [];
  for (let token = expander.raw(); token?.text !== ')'; token = expander.raw())
    operand.push(token ?? refuse(at, `The bracket after '${operator}' is never closed.`));
  return operand;
}

function hasInclude(operand: readonly Token[], { files, macros, at }: Asking): boolean {
  const header = headerName(isIdentifier(operand[0]) ? macros.expanded(operand) : operand, at);
  const isFound = files.find(header, at.source) !== undefined;
  if (!isFound && !header.isLocal)
    macros.doubt(at, `The header ${quote(header.name)} counts as missing. If your compiler has it, write a stand-in.`);
  return isFound;
}

function answer(query: string, operand: readonly Token[], { files, macros, at }: Asking): string {
  const written = spelling(macros.expanded(operand)).replaceAll(' ', '');
  const [, prefix, name] = /^(?:__)?(gnu(?:__)?::)(.*)$/.exec(written) ?? [undefined, undefined, written];
  const answers = answersTo(prefix === undefined ? query : '__has_attribute', files.platform);
  const known = answers.get(name.replace(/^__(.*)__$/, '$1'));
  if (known === undefined)
    macros.doubt(at, `${quote(`${query}(${written})`)} counts as 0, as the answer of gcc is not known.`);
  return prefix !== undefined && Number(known) > 0 ? '1' : (known ?? '0');
}

/** The number that such a name stands for. It reads the name's operand from `expander`. */
export function valueOfName({ text }: Token, expander: Expander, asking: Asking): string {
  const { files, macros, at } = asking;
  const operand = (): Token[] => operandOf(text, expander, at);
  if (text === 'defined') {
    const [name, ...others] = operand();
    return macros.isDefined(macroName(others.length === 0 ? name : undefined, at), at) ? '1' : '0';
  }
  if (text === '__has_include') return hasInclude(operand(), asking) ? '1' : '0';
  if (answersTo(text, files.platform).size > 0) return answer(text, operand(), asking);
  if (macros.isOpaque(text))
    refuse(at, `A standard header defines ${quote(text)}, but its value is not known. Give it under 'constants'.`);
  macros.miss(text, at);
  return '0';
}
