/* Stands in for the vendor's header. The harness plays the UART, and CMSIS's intrinsics are built in. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

uint8_t board_get(void);
void board_put(uint8_t byte);
extern volatile bool board_tx_enabled;

void __disable_irq(void);
uint32_t __get_PRIMASK(void);
void __set_PRIMASK(uint32_t mask);
