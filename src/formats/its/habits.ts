// What people bring from Promela, TLA+, Quint, SMV and C, and how `.its` spells it.

import type { Name } from '../../syntax/expression.ts';
import { TYPE_HABITS, table } from '../../syntax/habits.ts';
import type { Tokens } from '../../syntax/lexer.ts';
import { nearest, quote } from '../../syntax/suggest.ts';

const STARTS = table({
  else: "There is no 'else' step. Write a second one whose guard is the negation, or use '!enabled(a)'.",
  'if case': "Among the updates after 'do', write 'if c { x := a } else { x := b }', or 'x := if c then a else b'.",
  'while for od fi goto':
    "A step has no statements. A loop is a transition back to a location, or an action with 'when'.",
  'proctype active': "A process is written 'process p[2] { … }'.",
  'atomic d_step': 'Every transition and action is atomic already.',
  mtype: "An enum is written 'enum Phase { idle, busy }'.",
  'chan channel queue': "A channel is written 'var c: queue 3 of int'.",
  'variable variables': "A variable is declared with 'var'.",
  let: "A 'let' follows the 'choose' or the 'when' of a step. Elsewhere, write 'define'.",
  'constant constants': "A constant is declared with 'const'.",
  'val def pure inline function': "A named expression is written 'define f(x) = …'.",
  'typedef struct record': "A record is written 'type Entry = { term: int, value: int }'.",
  'ltl assert invariant property temporal ltlspec never':
    'Properties belong in the manifest. A define gives a condition a name for them.',
  'module extends import': 'A model is one file, with no header.',
  weak: "Weak fairness is written 'fair'.",
  'guard requires await': "A guard follows 'when'.",
  'then skip unchanged': "Updates follow 'do'. A variable that is not assigned keeps its value.",
});

const KEYWORDS = 'var const init define start process fair choose when do action enum type stutter'.split(' ');

/** Why the text that starts with this name, which has been taken, is no declaration or transition. */
export function notAnItem(tokens: Tokens, name: Name): Error {
  const [shown, word] = [quote(name.text), name.text.toLowerCase()];
  if (['choose', 'when', 'do'].includes(name.text)) {
    return tokens.error(`${shown} is out of place: a transition is 'from -> to choose … when … do …'.`, name);
  }
  if (tokens.is(':=')) return tokens.error("Assignments follow 'do', and are separated by commas.", name);
  const keyword = nearest(name.text, KEYWORDS)!;
  const isSimilar = keyword[0] === word[0] && Math.abs(keyword.length - word.length) <= 1;
  const type =
    tokens.peek().kind === 'word' && TYPE_HABITS.has(word) && !TYPE_HABITS.get(word)!.includes(' ')
      ? TYPE_HABITS.get(word)
      : undefined;
  const declaration = type && `Write 'var ${tokens.peek().text}: ${type}'.`;
  const advice = declaration ?? STARTS.get(word) ?? (isSimilar ? `Did you mean '${keyword}'?` : '');
  return tokens.error(`${shown} starts neither a declaration nor a transition 'from -> to'. ${advice}`.trim(), name);
}

/** Why what follows the target of an assignment is not `:=`. */
export function notAnAssignment(tokens: Tokens, target: string): Error {
  const name = target.replace(/'$/, '');
  const sign = ['+', '-'].find((symbol) => tokens.is(symbol));
  const advice = (): string | undefined => {
    if (tokens.is('==') || tokens.is("'")) return `Write '${name} := …'.`;
    if (sign !== undefined) return `Write '${name} := ${name} ${sign} ${tokens.is(sign, 1) ? '1' : '…'}'.`;
    if (tokens.is('!')) return `To send, write '${name} := push(${name}, …)'.`;
    if (/^(if|case)$/i.test(name)) return STARTS.get('if');
    if (/^(skip|unchanged)$/i.test(name)) return 'Leave it out: a variable that is not assigned keeps its value.';
    if (name === 'let') return "A 'let' stands before 'do'.";
    const method = tokens.is('(') ? /^(push|pop)$|^(.*)\.(push|append|pop)$/.exec(name) : null;
    if (method === null) return undefined;
    const queue = method[2] ?? 'q';
    return `Write '${queue} := ${name.endsWith('pop') ? `pop(${queue})` : `push(${queue}, …)`}'.`;
  };
  return tokens.unexpected("':='", ` ${advice() ?? ''}`.trimEnd());
}
