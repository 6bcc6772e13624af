#include "button.h"

#include <string.h>

#include "board.h"

static inline void enter(button_t *button, button_state_t state, button_event_t event) {
  button->state = state;
  button->ticks = 0;
  if (button->handler != NULL) button->handler(event);
}

void button_init(button_t *button, uint8_t pin, button_handler_t handler) {
  memset(button, 0, sizeof *button);
  button->pin = pin;
  button->handler = handler;
}

void button_poll(button_t *button) {
  bool sample = GPIO->input & BIT(button->pin);
  if (sample == button->level) {
    button->bounces = 0;
  } else if (++button->bounces >= BUTTON_DEBOUNCE_TICKS) {
    button->level = sample;
    button->bounces = 0;
  }

  switch (button->state) {
    case BUTTON_UP:
      if (button->level) enter(button, BUTTON_DOWN, BUTTON_PRESSED);
      break;
    case BUTTON_DOWN:
      if (!button->level) enter(button, BUTTON_UP, BUTTON_RELEASED);
      else if (++button->ticks >= BUTTON_HOLD_TICKS) enter(button, BUTTON_HOLDING, BUTTON_HELD);
      break;
    case BUTTON_HOLDING:
      if (!button->level) enter(button, BUTTON_UP, BUTTON_RELEASED);
      break;
  }
}
