version: 1
models:
  harness.c:
    sources: [src/button.c]
    include: [include]
    stubs: [board_*]
    integers: ilp32
    properties:
      no-failure: G !@error
      counter-stays-small: G button.ticks <= BUTTON_HOLD_TICKS
      motor-stops: G (!button.level -> F !motor)

  broken/harness.c:
    sources: [broken/button.c]
    include: [include]
    stubs: [board_*]
    integers: ilp32
    properties:
      no-failure: { ltl: G !@error, expect: violated }
      motor-stops: { ltl: G (!button.level -> F !motor), expect: violated }
