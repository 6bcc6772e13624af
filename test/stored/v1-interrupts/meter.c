#include <assert.h>
#include <stdatomic.h>
#include <stdint.h>

volatile uint16_t level = 255;
atomic_uchar pulses;

void on_pulse(void) {
  if (pulses < 2) pulses++;
}

void on_sample(void) {
  level = 256;
}

int main(void) {
  for (;;) {
  waiting:
    while (atomic_exchange(&pulses, 0) == 0) {}
    cli();
    assert(level >= 255);
    sei();
  reading:;
    uint16_t seen = level;
  }
}
