// Every interleaving of a program: each access to a word is a step, and a handler may start before any step.
// It shares no code with the reader, and does not ask which variables a handler uses.

import type { Expression, Program, Statement } from './program.ts';

/** What is left of a function. The others are what a statement becomes once it is under way. */
type Item =
  | Statement
  | { kind: 'field'; name: string; value: Expression; other: Expression }
  | { kind: 'word'; name: string; isRead: boolean }
  | { kind: 'restore'; saved: number }
  | { kind: 'pause' };

interface Frame {
  /** 0 for `main`, and else 1 more than the handler's index. */
  thread: number;
  t: number;
  items: Item[];
}

export interface State {
  memory: Record<string, number>;
  /** The running code comes last. */
  stack: Frame[];
  end?: 'end' | 'error' | 'discarded';
}

/** The expression after any one of its next reads, or after the operation that it is ready for. */
function reductions(node: Expression, memory: State['memory'], t: number): Expression[] {
  if (typeof node === 'number') return [];
  const inside = (key: string): Expression[] =>
    reductions(node[key], memory, t).map((part) => ({ ...node, [key]: part }));
  switch (node.kind) {
    case 'local':
      return [t];
    case 'input':
      return [0, 1];
    case 'read':
      return [memory[node.name]];
    case 'element':
      return typeof node.index === 'number' ? [memory[`m${node.index}`]] : inside('index');
    case '?':
      return typeof node.test === 'number' ? [node.test ? node.left : node.right] : inside('test');
    case '&&':
    case '||':
      if (typeof node.left !== 'number') return inside('left');
      return [node.left === Number(node.kind === '&&') ? node.right : node.left];
    default:
      if (typeof node.left !== 'number' || typeof node.right !== 'number')
        return [...inside('left'), ...inside('right')];
      return [node.left ^ node.right ^ Number(node.kind === '==')];
  }
}

/** Whether evaluating it can come to a read of memory. */
function readsMemory(node: Expression, t: number): boolean {
  let isRead = false;
  const watched = new Proxy(
    {},
    {
      get() {
        isRead = true;
        return 0;
      },
    },
  );
  return reductions(node, watched, t).some((next) => isRead || readsMemory(next, t));
}

/** The states after an assertion, if that has no more to read. */
function concluded(state: State): State[] {
  const {
    t,
    items: [item],
  } = state.stack.at(-1);
  if (readsMemory(item.value, t)) return [state];
  return typeof item.value === 'number' ? stepsOf(state) : stepsOf(state).flatMap(concluded);
}

function stepsOf(state: State): State[] {
  const { memory, stack } = state;
  const {
    thread,
    t,
    items: [item, ...rest],
  } = stack.at(-1);
  const then = (items: Item[], writes = {}, local = t): State => ({
    memory: { ...memory, ...writes },
    stack: [...stack.slice(0, -1), { thread, t: local, items: [...items, ...rest] }],
  });
  const read = (name: string): Expression => ({ kind: 'read', name });
  if (item.kind === 'flip' && item.name !== 'n')
    return [then([{ kind: 'set', name: item.name, value: { kind: '^', left: read(item.name), right: item.value } }])];
  if (item.kind === 'set' && item.name.startsWith('f.'))
    return [then([{ ...item, kind: 'field', other: read(item.name === 'f.x' ? 'f.y' : 'f.x') }])];
  // A loop keeps its test for the next round.
  if (item.kind === 'while') return [then([{ kind: 'if', value: item.value, body: [...item.body, item] }])];
  const operands = ['index', 'value', 'other'].flatMap((key) =>
    key in item ? reductions(item[key], memory, t).map((part) => then([{ ...item, [key]: part }])) : [],
  );
  // A handler starts between two accesses, so none comes between the last read of an assertion and its failure.
  if (operands.length > 0)
    return item.kind === 'assert' && readsMemory(item.value, t) ? operands.flatMap(concluded) : operands;
  const value = 'value' in item ? (item.value as number) : 0;
  switch (item.kind) {
    case 'set':
      return [item.name === 't' ? then([], {}, value) : then([], { [item.name]: value })];
    case 'flip':
      return [then([], { n: memory.n ^ value })];
    case 'field':
      return [then([], { 'f.x': item.other, 'f.y': item.other, [item.name]: value })];
    case 'store':
      return [then([], { [`m${item.index}`]: value })];
    case 'exchange':
      return [then([], { n: value }, memory.n)];
    case 'swap':
      return [memory.n === t ? then([], { n: value }, 1) : then([], {}, 0)];
    case 'call':
      return [
        then([
          { kind: 'set', name: 'b', value },
          { kind: 'set', name: 't', value: { kind: '^', left: value, right: read('a') } },
        ]),
      ];
    case 'assert':
    case 'assume':
      return [value ? then([]) : { ...then([{ kind: 'pause' }]), end: item.kind === 'assert' ? 'error' : 'discarded' }];
    case 'if':
      return [then(value ? [{ kind: 'pause' }, ...item.body] : [{ kind: 'pause' }])];
    case 'critical':
      return [then([{ kind: 'mask' }, ...item.body, { kind: 'restore', saved: memory.masked }])];
    case 'restore':
      return [then([], { masked: item.saved })];
    case 'mask':
    case 'unmask':
      return [then([], { masked: Number(item.kind === 'mask') })];
    case 'fill':
    case 'probe':
      return [
        ['low', 'high'],
        ['high', 'low'],
      ].map((order) =>
        then(
          order.map((name) => ({ kind: 'word', name, isRead: item.kind === 'probe' })),
          {},
          item.kind === 'probe' ? 0 : t,
        ),
      );
    case 'word':
      return [item.isRead ? then([], {}, t ^ memory[item.name]) : then([], { [item.name]: t })];
    default:
      return [then([])];
  }
}

/** A label stands between two steps that do nothing. */
function itemsOf(body: readonly Statement[]): Statement[] {
  const idle: Statement = { kind: 'set', name: 't', value: { kind: 'local' } };
  return body.flatMap((node) =>
    node.kind === 'label' ? [idle, node] : 'body' in node ? { ...node, body: itemsOf(node.body) } : node,
  );
}

export function initialState({ main }: Program): State {
  const memory = Object.fromEntries('a b n m0 m1 f.x f.y low high masked'.split(' ').map((name) => [name, 0]));
  let state: State = { memory, stack: [{ thread: 0, t: 0, items: itemsOf(main) }] };
  // No handler starts before a mask that comes ahead of every access.
  while (!state.memory.masked && /^(mask|critical)$/.test(main[0].kind)) [state] = stepsOf(state);
  return state;
}

/** Each with its mover: `run 0` for a step of `main`, and `start 0` for starting the first handler. */
export function successors({ handlers, target }: Program, state: State): [mover: string, next: State][] {
  const { memory, stack, end } = state;
  if (end !== undefined) return end === 'discarded' ? [] : [['stay', state]];
  const { thread, items } = stack.at(-1);
  const starts = handlers.flatMap(({ priority, body }, i): [string, State][] =>
    memory.masked || priority <= (handlers[thread - 1]?.priority ?? 0)
      ? []
      : [[`start ${i}`, { memory, stack: [...stack, { thread: i + 1, t: 0, items: itemsOf(body) }] }]],
  );
  const returned: State =
    thread === 0
      ? { ...state, end: 'end' }
      : { memory: target === 'avr' ? { ...memory, masked: 0 } : memory, stack: stack.slice(0, -1) };
  return [
    ...(items.length === 0 ? [returned] : stepsOf(state)).map((next): [string, State] => [`run ${thread}`, next]),
    ...starts,
  ];
}

/** Whether a variable is 1, or `@name` holds. */
export function isSet({ memory, stack, end }: State, name: string): boolean {
  if (!name.startsWith('@')) return memory[name] === 1;
  return name === '@error'
    ? end === 'error'
    : stack.some(({ items: [next] }) => next?.kind === 'label' && `@${next.name}` === name);
}
