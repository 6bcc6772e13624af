#pragma once
#include <stdint.h>

#ifndef UART_BUFFER
#define UART_BUFFER 64
#endif

/* Both wait for an interrupt if they must. */
uint8_t uart_receive(void);
void uart_send(uint8_t byte);

void clock_set(uint64_t now);
uint64_t clock_now(void);

void UART_RX_IRQHandler(void);
void UART_TX_IRQHandler(void);
void SysTick_Handler(void);
