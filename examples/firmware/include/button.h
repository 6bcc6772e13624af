#ifndef BUTTON_H
#define BUTTON_H

#include <stdbool.h>
#include <stdint.h>

#define BUTTON_DEBOUNCE_TICKS 3
#define BUTTON_HOLD_TICKS 20

typedef enum { BUTTON_PRESSED, BUTTON_HELD, BUTTON_RELEASED } button_event_t;
typedef enum { BUTTON_UP, BUTTON_DOWN, BUTTON_HOLDING } button_state_t;
typedef void (*button_handler_t)(button_event_t event);

typedef struct {
  button_state_t state;
  uint8_t pin;
  uint8_t bounces;
  uint8_t ticks;
  bool level;
  button_handler_t handler;
} button_t;

void button_init(button_t *button, uint8_t pin, button_handler_t handler);

/* Call this every few milliseconds. */
void button_poll(button_t *button);

#endif
