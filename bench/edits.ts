// Small edits to the examples. Each of the first kind brings a bug and hides it, and none of the second kind does.

/** In a file of `examples/`, the first text becomes the second. */
export type Replacement = readonly [file: string, from: string | RegExp, to: string];

export interface Edit {
  readonly name: string;
  /** What breaks a property, if anything does. */
  readonly bug?: readonly Replacement[];
  readonly rest: readonly Replacement[];
}

const [CHANNEL, RETRY, COMMIT, WINDOW] = ['channel.its', 'retry.its', 'two-phase-commit.its', 'sliding-window.its'];
const [BREAKER, UPLOAD, HARNESS, BUTTON] = [
  'circuit-breaker.its',
  'upload.c',
  'firmware/harness.c',
  'firmware/src/button.c',
];

const NO_SECOND_ACK: Replacement[] = [[CHANNEL, 'do ack := data, data := 0', 'do data := 0']];
const UNCOUNTED: Replacement[] = [[RETRY, 'timer := retryAfter, attempts := attempts + 1', 'timer := retryAfter']];
const MAJORITY: Replacement[] = [[COMMIT, 'forall(i in Id, promised[i])', '2 * count(i in Id, promised[i]) > N']];
const OUTBOX = 'outbox.its';
const EARLY_REMOVAL: Replacement[] = [
  [OUTBOX, 'event: head(outbox) }', 'event: head(outbox) }, outbox := pop(outbox)'],
  [OUTBOX, 'do outbox := pop(outbox), relay', 'do relay'],
];
const NO_RETRY: Replacement[] = [[UPLOAD, 'else if (++retries >= MAX_RETRIES) state = CLOSING;', '']];
const OVERSHOOT: Replacement[] = [
  [UPLOAD, 'if (remaining == 0) state = CLOSING;', 'if (remaining < 0) state = CLOSING;'],
];
const HELD_FOR_EVER: Replacement[] = [[BUTTON, /case BUTTON_HOLDING:\n.*\n/, 'case BUTTON_HOLDING:\n']];
const PRESSED_TWICE: Replacement[] = [[BUTTON, 'BUTTON_HOLDING, BUTTON_HELD', 'BUTTON_HOLDING, BUTTON_PRESSED']];
const COUNTS_ON: Replacement[] = [[BUTTON, '>= BUTTON_HOLD_TICKS', '>= 2 * BUTTON_HOLD_TICKS']];
const LATE_ACK = 'action loseAck when ack != 0 do ack := 0';
const ASSERTION = 'assert(motor == (event != BUTTON_PRESSED));';
const POLL = 'button_poll(&button);';

export const EDITS: readonly Edit[] = [
  { name: 'delete both losses', bug: NO_SECOND_ACK, rest: [[CHANNEL, /action lose.*\n/g, '']] },
  { name: 'delete the loss of acks', bug: NO_SECOND_ACK, rest: [[CHANNEL, LATE_ACK, '']] },
  {
    name: 'guard the loss with false',
    bug: NO_SECOND_ACK,
    rest: [[CHANNEL, 'when ack != 0', 'when false && ack != 0']],
  },
  { name: 'guard the loss with what never is', bug: NO_SECOND_ACK, rest: [[CHANNEL, 'when ack != 0', 'when ack < 0']] },
  {
    name: 'make the loss do nothing',
    bug: NO_SECOND_ACK,
    rest: [[CHANNEL, 'when ack != 0 do ack := 0', 'when ack != 0']],
  },
  { name: 'never be throttled', bug: UNCOUNTED, rest: [[RETRY, 'sending -> throttled\n', '']] },
  { name: 'lead throttling elsewhere', bug: UNCOUNTED, rest: [[RETRY, 'sending -> throttled', 'sending -> refused']] },
  { name: 'delete refusal', bug: MAJORITY, rest: [[COMMIT, /action refuse.*\n/, '']] },
  {
    name: 'refuse in no state',
    bug: MAJORITY,
    rest: [[COMMIT, 'refuse(i: Id) when', 'refuse(i: Id) when promised[i] &&']],
  },
  { name: 'never crash', bug: EARLY_REMOVAL, rest: [[OUTBOX, /action crash.*\n/, '']] },
  { name: 'allow no crash', bug: EARLY_REMOVAL, rest: [[OUTBOX, 'crashes < 2', 'crashes < 0']] },
  { name: 'always connect', bug: NO_RETRY, rest: [[UPLOAD, 'if (__VERIFIER_nondet_int()) state', 'if (1) state']] },
  {
    name: 'connect or else',
    bug: NO_RETRY,
    rest: [[UPLOAD, 'if (__VERIFIER_nondet_int()) state', 'if (1 || __VERIFIER_nondet_int()) state']],
  },
  { name: 'delete the assertion', bug: OVERSHOOT, rest: [[UPLOAD, 'assert(remaining > 0);', '']] },
  { name: 'loosen the assertion', bug: OVERSHOOT, rest: [[UPLOAD, 'assert(remaining > 0)', 'assert(remaining >= 0)']] },
  {
    name: 'switch assertions off',
    bug: OVERSHOOT,
    rest: [[UPLOAD, '#include <assert.h>', '#define assert(c) ((void)0)']],
  },
  { name: 'never write all', bug: OVERSHOOT, rest: [[UPLOAD, 'written = __VERIFIER_nondet_int()', 'written = 0']] },
  { name: 'stop polling', bug: HELD_FOR_EVER, rest: [[HARNESS, POLL, '']] },
  { name: 'end early', bug: HELD_FOR_EVER, rest: [[HARNESS, 'for (;;)', 'for (int i = 0; i < 2; i++)']] },
  { name: 'overwrite the motor', bug: HELD_FOR_EVER, rest: [[HARNESS, POLL, `${POLL} button.ticks = 0;`]] },
  { name: 'drop the handler', bug: PRESSED_TWICE, rest: [[HARNESS, '5, on_button', '5, 0']] },
  { name: "delete the handler's assertion", bug: PRESSED_TWICE, rest: [[HARNESS, ASSERTION, '']] },
  {
    name: 'assert only on release',
    bug: PRESSED_TWICE,
    rest: [[HARNESS, ASSERTION, `if (event == BUTTON_RELEASED) ${ASSERTION}`]],
  },
  {
    name: 'overwrite the counter',
    bug: COUNTS_ON,
    rest: [[HARNESS, POLL, `${POLL} if (button.ticks > 9) button.ticks = 0;`]],
  },
  {
    name: 'read a constant pin',
    bug: COUNTS_ON,
    rest: [[BUTTON, 'GPIO->input & BIT(button->pin)', 'button->pin & 1 & button->bounces']],
  },

  { name: 'rename an action', rest: [[CHANNEL, 'loseAck', 'dropAck']] },
  {
    name: 'merge the losses',
    rest: [
      [
        CHANNEL,
        /action loseData.*\n.*\n/,
        'action lose choose d: 0..1 when data + ack != 0 do data := d * data, ack := (1 - d) * ack\n',
      ],
    ],
  },
  { name: 'delete a loss', rest: [[CHANNEL, LATE_ACK, '']] },
  { name: 'rename a variable', rest: [[CHANNEL, /\back\b/g, 'reply']] },
  { name: 'respell a guard', rest: [[CHANNEL, 'when ack != 0', 'when ack > 0']] },
  { name: 'rename a location', rest: [[RETRY, /backoff/g, 'doubling']] },
  { name: 'add a location', rest: [[RETRY, 'failed -> idle', 'failed -> logged\nlogged -> idle']] },
  {
    name: 'delete throttling',
    rest: [[RETRY, /^(sending -> throttled|throttled -> failed.*|throttled -> sleeping.*\n.*)\n/gm, '']],
  },
  { name: 'delete the timeout', rest: [[COMMIT, /action timeOut.*\n/, '']] },
  { name: 'add a participant', rest: [[COMMIT, 'N = 3', 'N = 4']] },
  { name: 'crash once', rest: [[OUTBOX, 'crashes < 2', 'crashes < 1']] },
  { name: 'triple the wait', rest: [[BREAKER, /2 \* wait/g, '3 * wait']] },
  { name: 'add a remark', rest: [[WINDOW, /^/, '// Reviewed.\n']] },
  {
    name: 'reorder the steps',
    rest: [
      ['queue.its', /( {2}written -> idle.*\n)/, ''],
      [
        'queue.its',
        '  idle -> reserved when free',
        '  written -> idle do filled := filled + 1\n  idle -> reserved when free',
      ],
    ],
  },
  { name: 'rename a local', rest: [[UPLOAD, /written/g, 'sent']] },
  { name: 'respell the assertion', rest: [[UPLOAD, 'assert(remaining > 0)', 'assert(1 <= remaining)']] },
  { name: 'add an assertion', rest: [[UPLOAD, 'assert(remaining > 0);', 'assert(remaining > 0 && retries >= 0);']] },
  {
    name: 'name an input',
    rest: [
      [UPLOAD, 'if (__VERIFIER_nondet_int()) state', 'if (connects()) state'],
      [UPLOAD, 'int main', 'static int connects(void) { return __VERIFIER_nondet_int(); }\nint main'],
    ],
  },
  { name: 'retry less', rest: [[UPLOAD, 'MAX_RETRIES 5', 'MAX_RETRIES 3']] },
  { name: 'take another pin', rest: [[HARNESS, '&button, 5', '&button, 6']] },
  {
    name: 'rename a function',
    rest: [HARNESS, BUTTON, 'firmware/include/button.h', 'firmware/broken/button.c'].map((file) => [
      file,
      /button_poll/g,
      'button_step',
    ]),
  },
  { name: 'debounce for longer', rest: [['firmware/include/button.h', 'DEBOUNCE_TICKS 3', 'DEBOUNCE_TICKS 4']] },
  {
    name: 'extract the sampling',
    rest: [
      [BUTTON, 'GPIO->input & BIT(button->pin)', 'level_of(button->pin)'],
      [
        BUTTON,
        'void button_poll',
        'static bool level_of(uint8_t pin) { return GPIO->input & BIT(pin); }\nvoid button_poll',
      ],
    ],
  },
  {
    name: 'change both sides',
    rest: [
      [HARNESS, 'board_sleep_ms(5)', 'board_sleep_ms(2)'],
      [BUTTON, '++button->bounces >=', '++button->bounces =='],
    ],
  },
];
