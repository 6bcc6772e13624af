// Small programs with handlers, in which every value is one bit, and their text in C.

export type Expression =
  | number
  | { kind: 'local' | 'input' }
  /** `a`, `b`, the atomic `n`, or a bit-field `f.x` or `f.y`. */
  | { kind: 'read'; name: string }
  | { kind: 'element'; index: Expression }
  | { kind: '^' | '==' | '&&' | '||'; left: Expression; right: Expression }
  | { kind: '?'; test: Expression; left: Expression; right: Expression };

/** `t` is the running function's local. `w` has two words. */
export type Statement =
  | { kind: 'set' | 'flip'; name: string; value: Expression }
  | { kind: 'store'; index: Expression; value: Expression }
  | { kind: 'assert' | 'assume' | 'exchange' | 'swap' | 'call'; value: Expression }
  | { kind: 'if' | 'while'; value: Expression; body: Statement[] }
  | { kind: 'critical'; body: Statement[] }
  | { kind: 'label'; name: string }
  | { kind: 'mask' | 'unmask' | 'fill' | 'probe' };

export interface Handler {
  name: string;
  priority: number;
  isFair: boolean;
  body: Statement[];
}

export interface Program {
  target: 'arm' | 'avr';
  /** How `w` is declared and copied. */
  wide: 'integer' | 'struct' | 'memcpy';
  main: Statement[];
  handlers: Handler[];
}

function printExpression(node: Expression): string {
  if (typeof node === 'number') return `${node}`;
  switch (node.kind) {
    case 'local':
      return 't';
    case 'input':
      return '__VERIFIER_nondet_bool()';
    case 'read':
      return node.name;
    case 'element':
      return `m[${printExpression(node.index)}]`;
    case '?':
      return `(${printExpression(node.test)} ? ${printExpression(node.left)} : ${printExpression(node.right)})`;
    default:
      return `(${printExpression(node.left)} ${node.kind} ${printExpression(node.right)})`;
  }
}

const WIDE = {
  integer: { fill: 'w = t ? BOTH : 0;', probe: '{ wide v = w; t = v != 0 && v != BOTH; }' },
  struct: { fill: '{ wide v = { t, t }; w = v; }', probe: '{ wide v = w; t = v.low != v.high; }' },
  memcpy: {
    fill: '{ wide v = { t, t }; memcpy(&w, &v, sizeof w); }',
    probe: '{ wide v = { 0 }; memcpy(&v, &w, sizeof w); t = v.low != v.high; }',
  },
};

function printStatement(program: Program, node: Statement): string {
  const value = 'value' in node ? printExpression(node.value) : '';
  const body = 'body' in node ? node.body.map((each) => printStatement(program, each)).join(' ') : '';
  const name = 'name' in node ? node.name : '';
  return {
    set: `${name} = ${value};`,
    flip: `${name} ^= ${value};`,
    store: `m[${'index' in node ? printExpression(node.index) : ''}] = ${value};`,
    assert: `assert(${value});`,
    assume: `__VERIFIER_assume(${value});`,
    exchange: `t = atomic_exchange(&n, ${value});`,
    swap: `t = __sync_bool_compare_and_swap(&n, t, ${value});`,
    call: `t = helper(${value});`,
    if: `if (${value}) { ${body} }`,
    while: `while (${value}) { ${body} }`,
    critical: `{ unsigned saved = __get_PRIMASK(); __disable_irq(); ${body} __set_PRIMASK(saved); }`,
    label: `t = t; ${name}: t = t;`,
    mask: program.target === 'avr' ? 'asm("cli");' : '__disable_irq();',
    unmask: program.target === 'avr' ? 'sei();' : 'asm volatile("cpsie i" ::: "memory");',
    ...WIDE[program.wide],
  }[node.kind];
}

export function printProgram(program: Program): string {
  const bits = program.target === 'avr' ? 8 : 32;
  const printFunction = (head: string, body: Statement[]): string =>
    [`${head}(void) {`, '  uint8_t t = 0;', ...body.map((node) => `  ${printStatement(program, node)}`), '}'].join(
      '\n',
    );
  return [
    ...['assert', 'stdatomic', 'stdint', 'string'].map((header) => `#include <${header}.h>`),
    `#define BOTH ((wide) 1 << ${bits} | 1)`,
    `typedef ${program.wide === 'integer' ? `uint${2 * bits}_t` : `struct { uint${bits}_t low, high; }`} wide;`,
    'volatile uint8_t a, b, m[2];',
    '_Atomic uint8_t n;',
    'volatile struct { unsigned x : 1, y : 1; } f;',
    'wide w;',
    'uint8_t helper(uint8_t v) { b = v; return v ^ a; }',
    ...program.handlers.map(({ name, body }) => printFunction(`void ${name}`, body)),
    printFunction('int main', program.main),
  ].join('\n');
}
