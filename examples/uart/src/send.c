#include "board.h"
#include "uart.h"

static volatile uint8_t tx[UART_BUFFER];
static volatile uint8_t tx_head, tx_tail;

void UART_TX_IRQHandler(void) {
  if (tx_tail == tx_head) {
    board_tx_enabled = false;
    return;
  }
  board_put(tx[tx_tail]);
  tx_tail = (tx_tail + 1) % UART_BUFFER;
}

void uart_send(uint8_t byte) {
  uint8_t slot = tx_head;
  uint8_t next = (slot + 1) % UART_BUFFER;
  while (next == tx_tail) {}
  tx[slot] = byte;
  tx_head = next;
  board_tx_enabled = true;
}
