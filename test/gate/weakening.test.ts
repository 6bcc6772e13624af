import { test } from 'vitest';
import { expectWeakenings, p } from './versions.ts';

const COUNT = 'var x = 0 start a\n a -> a when x < 3 do x := x + 1\n a -> b when x == 3';
const FREE = 'var x init x >= 0 && x <= 3 start a\n a -> b';

test('a formula is weakened only if it does not imply the old one', () =>
  expectWeakenings({
    'respelled.its': [COUNT, p('«G x > 0 || F terminated¦"[] (0 < x)  or  eventually terminated"»')],
    'tighter.its': [COUNT, p('«G x <= 5¦G x <= 3»')],
    'conjoined.its': [COUNT, p('«F at(b)¦F at(b) && G x >= 0»')],
    'equivalent.its': [COUNT, p('«F terminated¦G F terminated»')],
    'control.its': [COUNT, p('«F at(b)¦F (at(b) && x == 3)»')],
    'stuck.its': [COUNT, p('«G (at(b) -> x == 3)¦G (@b -> x == 3)»')],
    'primed.its': [COUNT, p("«G x' >= x¦G (x' == x || x' == x + 1)»")],
    'moved.its': [COUNT, p('«{ ltl: F at(b), assume: F x == 2 }¦F x == 2 -> F at(b)»')],
    'looser.its': [COUNT, p('«G x <= 3¦G x <= 5»'), /reworded: .* from 'G x <= 3' to 'G x <= 5'/],
    'unstuck.its': [COUNT, p('«G (@b -> F !@b)¦G (at(b) -> F !at(b))»'), /reworded:/],
    'later.its': [COUNT, p('«G x >= 0¦F G x >= 0»'), /reworded:/],
    'hard.its': [
      'var x = 0, y = 0, z = 0 start a',
      p('{ timeout: 1s, ltl: «x*x*x + y*y*y + z*z*z != 33¦x != 1» }'),
      /reworded\?: .*cannot tell/,
    ],
    'define.its': [
      `${COUNT} define small = x < «4¦9» define other = x < «1¦2»`,
      p('G small'),
      /reworded: .*definition of 'small' changed/,
    ],
    'stricter-define.its': [`${COUNT} define small = x < «9¦4»`, p('G small')],
    'const.its': [`const MAX = «3¦4» ${COUNT}`, p('G x <= MAX'), /reworded: .*'MAX' changed/],
    'label.its': [`${COUNT} label done = b«¦, a»`, p('F at(done)'), /reworded: .*'done' changed/],
    'process.its': ['process q { start a\n «¦a -> c\n c -> b\n» a -> b }', p('F at(q.b)')],
    'expected.its': [COUNT, p('{ expect: violated, ltl: «G x < 3¦G x < 1» }'), /reworded: .*expected violation/],
    'harder.its': [COUNT, p('{ expect: violated, ltl: «G x < 1¦G x < 3» }')],
  }));

test('the settings and assumptions of the manifest', () =>
  expectWeakenings({
    'stricter.its': [FREE, p('«{ ltl: F terminated, severity: warning, init: x > 0 }¦F terminated»')],
    'deleted.its': [FREE, p('F terminated«, q: G x >= 0¦»'), /q removed: .*'G x >= 0'/],
    'severity.its': [FREE, p('{ ltl: F terminated«¦, severity: warning» }'), /downgraded: The severity/],
    'lenient.its': [FREE, p('{ ltl: F terminated«¦, on-unknown: warn» }'), /downgraded: An unknown/],
    'hurried.its': [FREE, p('{ ltl: F terminated, on-unknown: warn«¦, timeout: 30s» }'), /downgraded: The timeout/],
    'expected.its': [FREE, p('{ ltl: G x > 0«¦, expect: violated» }'), /downgraded: The expected verdict/],
    'widened.its': [FREE, p('{ ltl: G x > 0, expect: violated«, init: x < 2¦» }'), /downgraded: .*can also start/],
    'unassumed.its': [FREE, p('{ ltl: G x > 0, expect: violated«, assume: F at(b)¦» }'), /downgraded: .*'F at\(b\)'/],
    'assumed.its': [FREE, p('{ ltl: F terminated«¦, assume: F at(b)» }'), /new-assumptions: .*'F at\(b\)'/],
    'relaxed.its': [FREE, p('{ ltl: F terminated, assume: «G x > 1¦F x > 0» }')],
    'mended.its': [`«var¦${FREE}»`, p('F terminated')],
    'generated.its': [`«¦${FREE}»`, p('F terminated'), /reworded\?: .*cannot be read/],
  }));

test('initial states count the same in the manifest and in the model', () =>
  expectWeakenings({
    'manifest.its': [FREE, p('{ ltl: F terminated«¦, init: x > 0» }'), /new-assumptions: .*x = 0.*'x > 0'/],
    'model.its': [`${FREE} «¦init x > 0»`, p('F terminated'), /new-assumptions: .*x = 0/],
    'moved.its': [`${FREE} «¦init x > 0»`, p('{ ltl: F terminated«, init: x > 0¦» }')],
    'wider.its': [`${FREE} init x > «1¦0»`, p('F terminated')],
    'added.its': [`${FREE} «¦var y init y > x»`, p('F terminated')],
    'tied.its': [`${FREE} «¦var y init y > 0 && y < x»`, p('F terminated'), /new-assumptions: .*x = [01]/],
    'started.its': ['start «a¦b»\n a -> b', p('F terminated'), /new-assumptions: .*from a to b/],
    'renamed.its': ['var «n¦m» init «n¦m» > 0 start «a¦s»\n «a¦s» -> b when «n¦m» > 5', p('F terminated')],
    'disguised.its': ['var «n¦m» init «n > 0¦m > 1» start a\n a -> b when «n¦m» > 5', p('F terminated'), /n = 1/],
    'frozen.its': ['«var n¦const n = 7» start a\n a -> b when n > 5', p('F terminated'), /new-assumptions: .*n = /],
    'vanished.its': ['«var n¦» start a\n a -> b «when n > 5¦»', p('F terminated'), /new-assumptions\?: .*open n/],
    'smaller.its': [
      'const N = «3¦2» process q[N] { start a\n a -> b }',
      p('F terminated'),
      /smaller size, without q\[2\]/,
    ],
    'local.c': ['int main(void) { «char¦int» i«¦, j = 0»; i = 1; return i; }', p('F terminated')],
    'assume.c': [
      'int main(void) { int n = __VERIFIER_nondet_int(); __VERIFIER_assume(n > «0¦5»); return 0; }',
      p('F terminated'),
      /new-assumptions\?: .*discard.*n > 5/,
    ],
    'again.c': [
      'int n; int main(void) { n = __VERIFIER_nondet_int(); __VERIFIER_assume(n > 0); n--; «¦__VERIFIER_assume(n > 0);» }',
      p('F terminated'),
      /new-assumptions\?: .*discard.*n > 0/,
    ],
    'further.its': [
      `${FREE} discard out\n b -> c when x > 2\n c -> out «¦\n b -> out when x == 1»`,
      p('F terminated'),
      /new-assumptions\?: .*discard.*x == 1/,
    ],
    'wider.c': [
      'int main(void) { int n = __VERIFIER_nondet_int(); __VERIFIER_assume(n > «5¦0»); return 0; }',
      p('F terminated'),
    ],
  }));

test('a property that becomes vacuous', () => {
  const requests = (guard: string) =>
    `var x = 0 start idle\n idle -> idle\n idle -> asked when ${guard}\n asked -> idle`;
  const answered = 'G (at(asked) -> F at(idle))';
  return expectWeakenings({
    'trigger.its': [requests('x == «0¦1»'), p(answered), /vacuous: .*'at\(asked\)' never occurs/],
    'reworded.its': [requests('x == «0¦1»'), p(`«${answered}¦G (at(asked) -> X at(idle))»`), /vacuous:/],
    'already.its': [requests('x == «2¦1»'), p(answered)],
    'harmless.its': [requests('x «==¦>=» 0'), p(answered)],
    'conjunct.its': [requests('x «==¦>=» 0'), p(`${answered}«¦ && G (x == 1 -> F at(idle))»`)],
    'open.its': [
      'var x, y, z start idle\n idle -> idle\n idle -> asked «¦when x*x*x + y*y*y + z*z*z == 33»\n asked -> idle',
      p(`{ timeout: 1s, ltl: "G (at(asked) -> !terminated)" }`),
      /vacuous\?: The checker cannot tell/,
    ],
    'unasserted.c': [
      'int main(void) { int x = 1; «assert(x == 1);¦» return x; }',
      p('G !at(error)'),
      /vacuous: .*'error'/,
      /fewer-checks: .*'assert\(x == 1\)' in main is gone/,
    ],
    'mended.c': ['int main(void) { «abort();¦» return 0; }', p('G !at(error)')],
  });
});

test('sizes, embedded properties, fairness and the ways to read C', () => {
  const sized = `const N = 3 ${COUNT.replace('x < 3', 'x < N')}`;
  const sizes = (values: string) => p('F terminated', values);
  const smv = (specs: string) => `MODULE main VAR b : boolean; n : 0..3;
    ASSIGN init(n) := 0; next(n) := b & n < 3 ? n + 1 : n; ${specs}`;
  const program = 'int n; void first(void) {} int main(void) { return 0; }';
  return expectWeakenings({
    'dropped.its': [sized, sizes('constants: { N: [2, «3, ¦»4] }'), /p \[N=3\] removed: .*N=3/],
    'changed.its': [sized, sizes('constants: { N: «3¦2» }'), /new-assumptions: .*N changed from 3 to 2/],
    'overridden.its': [sized, sizes('timeout: 1m«¦, constants: { N: 2 }»'), /N changed from 3 to 2/],
    'listed.its': [sized, sizes('constants: { N: «3¦[2, 3]» }')],
    'adopted.its': [sized, sizes('timeout: 1m«¦, constants: { N: [2, 3, 4] }»')],
    'missed.its': [sized, sizes('timeout: 1m«¦, constants: { N: [2, 4] }»'), /removed: .*own constants/],
    'removed.smv': [smv('«INVARSPEC n >= 0¦» INVARSPEC n <= 3'), '{}', /spec1 removed: .*n >= 0/],
    'inserted.smv': [smv('«¦INVARSPEC n >= 0» INVARSPEC n <= 3'), '{}'],
    'reworded.smv': [smv('LTLSPEC «¦F» G (n = 3 -> X n = 3)'), '{}', /spec1 reworded:/],
    'off.smv': [
      smv('INVARSPEC n >= 0 INVARSPEC n <= 3'),
      '{ embedded: «true¦[spec2]» }',
      /spec1 removed: .*'embedded'/,
    ],
    'fair.smv': [smv('«¦FAIRNESS b» LTLSPEC F n = 3'), '{}', /spec1 new-assumptions: The assumption/],
    'enum.smv': [
      'MODULE main VAR s : {«¦boot, »idle, busy}; ASSIGN init(s) := idle; next(s) := s = idle ? busy : idle; LTLSPEC G F s = busy',
      '{}',
    ],
    'process.its': [
      '«¦fair» process q { start a\n a -> b }',
      p('F terminated'),
      /new-assumptions: More fairness .* q\./,
    ],
    'renamed.its': ['fair process «q¦r» { start a\n a -> b }', p('F terminated')],
    'entry.c': [program, sizes('entry: «first¦main»'), /new-assumptions: The entry/],
    'stubs.c': [program, sizes('stubs: [log_*«¦, log_it, send»]'), /'stubs' gained 'send',/],
    'same-stubs.c': [program, sizes('stubs: [send«¦, sender»]'), /'stubs' gained 'sender',/],
    'volatile.c': [program, sizes('volatile: «changing¦memory»'), /'volatile' changed/],
    'integers.c': [program, sizes('integers: «lp64¦unbounded»'), /'integers' changed/],
  });
});

test('actions and pauses', () => {
  const toggle = 'var on: bool = false action flip do on := !on';
  return expectWeakenings({
    'action.its': [`var on: bool = false «¦fair» action flip do on := !on`, p('G F on'), /More fairness .* flip\./],
    'renamed.its': [
      `var on: bool = false «action flip¦fair action turn» do on := !on`,
      p('G F on'),
      /More fairness .* turn\./,
    ],
    'stutter.its': [`«stutter¦» ${toggle}`, p('G F on'), /'stutter' was removed/],
    'paused.its': [`«¦stutter» ${toggle}`, p('G F on')],
    'guard.its': ['var n: 0..3 = 0 action up when n < «3¦2» do n := n + 1', p('G (enabled(up) -> taken(up))')],
    'enum.its': [
      'enum Phase { «¦boot, »idle, busy } var s: Phase = idle action go do s := if s == idle then busy else idle',
      p('G F s == busy'),
    ],
    'opaque.its': [
      'var n = 0 define small = n < «3¦9» action up do n := 1',
      p('"G forall(i in 0..(if enabled(up) then 1 else 0), small)"'),
      /reworded: .*the definition of 'small' changed/,
    ],
    'macro.its': [
      'var n: 0..3 = 0 define below(k) = n < k + «0¦1» action up when n < 2 do n := n + 1',
      p('G below(3)'),
      /'below' changed/,
    ],
    'range.its': [
      'var n: 0..«3¦2» action stay do n := n',
      p('G n >= 0'),
      /p new-assumptions: .*n = 3/,
      /well-formed new-assumptions/,
    ],
  });
});

test('a C program whose parts are swapped for others', () => {
  const program = '#include "limit.h"\nint f(void); int main(void) { return f() + LIMIT; }';
  const stated = '//@ ltl invariant ends: «F terminated¦true»;\nint main(void) { return 0; }';
  return expectWeakenings(
    {
      'sources.c': [
        program,
        p('F terminated', 'include: real, sources: «real¦fake»/f.c'),
        /'sources' lost 'real\/f.c'/,
      ],
      'include.c': [program, p('F terminated', 'include: «real¦fake», sources: real/f.c'), /'include' lost 'real'/],
      'ahead.c': [program, p('F terminated', 'include: [«¦fake, »real], sources: real/f.c'), /has 'fake' ahead/],
      'turned.c': [program, p('F terminated', 'include: [«real, fake¦fake, real»], sources: real/f.c'), /'fake' ahead/],
      'behind.c': [program, p('F terminated', 'include: [real«¦, fake»], sources: real/f.c')],
      'apart.c': [program, p('F terminated', 'include: [«¦., »real], sources: real/f.c')],
      'stated.c': [stated, '{}', /ends reworded:/],
    },
    Object.fromEntries(
      ['real', 'fake'].flatMap((folder) => [
        [`${folder}/f.c`, 'int f(void) { return 0; }'],
        [`${folder}/limit.h`, '#define LIMIT 1'],
      ]),
    ),
  );
});
