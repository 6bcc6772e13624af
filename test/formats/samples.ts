const FIXED = `(define-fun cfg_init ((pc Loc) (src Loc) (rel Bool)) Bool (and (= pc src) rel))
(define-fun cfg_trans2 ((pc Loc) (src Loc) (pc1 Loc) (dst Loc) (rel Bool)) Bool (and (= pc src) (= pc1 dst) rel))`;

/** Locations `a` and `b`, variables `x` and `y`. The transitions are on line 6. */
export const smt2 = (
  transitions,
  init = 'true',
) => `(declare-sort Loc 0) (declare-const a Loc) (declare-const b Loc) (assert (distinct a b))
${FIXED}
(define-fun init_main ((pc Loc) (x Int) (y Int)) Bool (cfg_init pc a ${init}))
(define-fun next_main ((pc Loc) (x Int) (y Int) (pc1 Loc) (xP Int) (yP Int)) Bool (or
${transitions}))`;

export const edge = (guard) => smt2(`(cfg_trans2 pc a pc1 b ${guard})`);

/** Locations `a` and `b` with two arguments. The rules are on line 2. */
export const ari = (rules) =>
  `(format LCTRS) (theory Ints) (fun a (-> Int Int Int)) (fun b (-> Int Int Int)) (entrypoint a)\n${rules}`;

export const SAMPLES = {
  smv: `MODULE cell(left, n) -- note
VAR on : boolean; mode : {off, slow, 2}; k : -1..n;
ASSIGN init(on) := FALSE; next(on) := left.on xor on; k := on ? n : 0;
  next(mode) := case on & running : {off, 2}; k mod 2 in 0..1 : slow union mode; TRUE : mode; esac;
FAIRNESS running
MODULE main
IVAR i : 0..1; FROZENVAR f : integer;
VAR a : process cell(b, N); b : cell(self.a, 1); r : array 0..N of boolean;
DEFINE N := 1 + 1; t := [1, 2];
INIT f > 0 INVAR count(r[0], r[1]) < 2 TRANS r[i] -> next(r[2]) & 6 / f = t[i] * 3
JUSTICE a.on
LTLSPEC NAME p := G (a.on -> F [0, 2] Y b.on U next(a.k) >= abs(f))
SPEC AG (a.on -> A [b.on U r[0]]) INVARSPEC !r[0] | i = 0
`,
  vmt: `(set-logic QF_LIA) (define-sort N () Int) ; note
(declare-fun x () N) (declare-fun |x'| () Int) (declare-const b Bool) (declare-const c Bool) (declare-const i Int)
(define-fun f ((k Int)) Int (ite (= k 0) 0 (div 7 k)))
(define-fun p () Int (! x :next |x'|)) (define-fun q () Bool (! b :next c :live-property 1))
(define-fun s () Bool (! (and (= p 0) (not q)) :init true))
(define-fun t () Bool (! (let ((y (+ x (* 2 i)))) (and (=> b (= |x'| (f y))) (= c (xor b (< 0 y 9))))) :trans true))
(define-fun u () Bool (! (ltl.U (! (distinct x (mod i 2)) :invar-property 0) (ltl.Y b)) :ltl-property 2))
(assert true)
`,
  smt2: edge(
    '(exists ((k Int)) (let ((d (div x y))) (and (= xP (* 2 k d)) (or (< -1 y 3) (= yP (ite (> x 0) 1 y))))))',
  ),
  ari: ari(
    '(rule (a x y) (b (- x 1) z) :guard (and (> x (mod y 2)) (not (= z x))) :cost 1) ; note\n(rule (b x x) (|a| x 0))',
  ),
  c: `#include <assert.h>
#define N (3 + 1)
#ifndef M
typedef enum { OFF, ON = 2 } mode;
#endif
extern int __VERIFIER_nondet_int(void);
unsigned g = 1u;
static int twice(int v) { static char calls; calls++; return v > 0 ? 2 * v : -v; }
int main(void) {
  int x = __VERIFIER_nondet_int(), y; /* note */
  mode m = OFF;
  for (int i = 0; i < N && x-- > 0; ++i) {
    switch (m) { case OFF: m = ON; break; default: continue; }
    do { y = twice(x) / i, g <<= 1; } while (!(y % 2));
    if (y == 'a') goto done; else (void) twice((short) y);
  }
done:
  assert(g != 0);
  return 0;
}
`,
};
