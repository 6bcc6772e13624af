#include <stdint.h>

uint32_t now, since;
uint8_t queue[8], head, tail, wanted, ahead, left;
_Bool armed, early, marked, corrupt;

int main(void) {
  for (;; now++) {
    if (!armed && __VERIFIER_nondet_bool()) { armed = 1; since = now; }
    if (armed && now - since >= 5) { armed = 0; early = now - since != 5; }

    if (__VERIFIER_nondet_bool() && (head + 1) % 8 != tail) {
      queue[head] = __VERIFIER_nondet_uchar();
      if (!marked) { marked = 1; wanted = queue[head]; ahead = head; }
      head = (head + 1) % 8;
    } else if (head != tail) {
      if (marked && tail == ahead) { marked = 0; corrupt = queue[tail] != wanted; }
      tail = (tail + 1) % 8;
    }

    for (left = __VERIFIER_nondet_uchar(); left > 0; left--) {}
  round:;
  }
}
