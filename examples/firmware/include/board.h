#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

typedef struct {
  volatile uint32_t input;
  volatile uint32_t output;
} gpio_t;

#define GPIO ((gpio_t *)0x40020000u)
#define BIT(n) (1u << (n))

void board_sleep_ms(unsigned ms);

#endif
