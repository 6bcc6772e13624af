#include <assert.h>
#include "board.h"
#include "button.h"

button_t button;
bool motor;

static void on_button(button_event_t event) {
  assert(motor == (event != BUTTON_PRESSED));
  motor = event != BUTTON_RELEASED;
}

int main(void) {
  button_init(&button, 5, on_button);
  for (;;) {
    button_poll(&button);
    board_sleep_ms(5);
  }
}
