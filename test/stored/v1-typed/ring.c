#include "ring.h"
struct ring ring;
static void put(struct ring *r) {
  r->items[r->head] = 1;
  r->head = (r->head + 1) % SIZE;
}
int main(void) {
  for (;;)
    if (ready()) put(&ring);
}
//@ ltl invariant inside: [](AP(ring.head < 3));
