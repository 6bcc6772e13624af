#include "board.h"
#include "uart.h"

/* Each direction carries 1, 2, 3 and so on, far enough to tell a byte from the one that it overwrites. */
#define NEXT(last) (last = (last + 1) % (2 * UART_BUFFER))
uint8_t arrived, received, sent, transmitted;
bool rx_wrong, tx_wrong, clock_wrong;
volatile bool board_tx_enabled;

uint8_t board_get(void) { return NEXT(arrived); }
void board_put(uint8_t byte) { tx_wrong = byte != NEXT(transmitted); }

void on_tx_ready(void) {
  if (board_tx_enabled) UART_TX_IRQHandler();
}

void on_tick(void) {
  if (clock_now() < UINT64_MAX) SysTick_Handler();
}

/* Each part of the driver has state of its own, so a run exercises one, while all the handlers cut in. */
int main(void) {
  switch (__VERIFIER_nondet_uchar()) {
    case 0:
      for (;;) rx_wrong = uart_receive() != NEXT(received);
    case 1:
      for (;;) {
      sending:
        uart_send(NEXT(sent));
      done:;
      }
    default:
      clock_set(UINT32_MAX); /* The next tick carries into the high word. */
      for (;;) {
        uint64_t before = clock_now();
        clock_wrong = clock_now() < before;
      }
  }
}
