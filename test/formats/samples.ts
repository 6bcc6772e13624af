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
