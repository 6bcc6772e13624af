#include "board.h"
#include "uart.h"

static volatile uint8_t rx[UART_BUFFER];
static volatile uint8_t rx_head, rx_tail, rx_count;

void UART_RX_IRQHandler(void) {
  if (rx_count == UART_BUFFER) return; /* Flow control holds the sender. */
  rx[rx_head] = board_get();
  rx_count++;
  rx_head = (rx_head + 1) % UART_BUFFER;
}

uint8_t uart_receive(void) {
  while (rx_count == 0) {}
  uint8_t byte = rx[rx_tail];
  rx_tail = (rx_tail + 1) % UART_BUFFER;
  rx_count--; /* The mistake: this is a read and a write. */
  return byte;
}
