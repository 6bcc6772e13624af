#include "board.h"
#include "uart.h"

static volatile uint64_t ticks;

void SysTick_Handler(void) {
  ticks++;
}

void clock_set(uint64_t now) {
  uint32_t mask = __get_PRIMASK();
  __disable_irq();
  ticks = now;
  __set_PRIMASK(mask);
}

uint64_t clock_now(void) {
  return ticks; /* The mistake: this takes two loads. */
}
