// Pin interrupts. Line N follows pin N of the port that SYSCFG chooses.
#include "board.h"

enum { PIN_LINES = 0xffff, LINES_WITH_OWN_VECTOR = 5 };

static uint32_t seen;

static uint32_t lines_on(int port) {
  uint32_t lines = 0;
  for (int line = 0; line < PINS_PER_PORT; line++) {
    int chosen = REG(SYSCFG_EXTICR + line / 4 * 4) >> line % 4 * 4 & 15;
    lines |= (chosen == port) << line;
  }
  return lines & REG(EXTI_IMR);
}

// Returns the lines that have changed since the last look.
static uint32_t follow(int port) {
  uint32_t lines = lines_on(port);
  uint32_t changed = lines ? (gpio_sample(port) ^ seen) & lines : 0;
  seen ^= changed;
  return changed;
}

void exti_configured(void) {
  for (int port = 0; port < PORTS; port++) follow(port);
}

void exti_look(int port) {
  uint32_t changed = follow(port);
  REG(EXTI_PR) |= changed & ((seen & REG(EXTI_RTSR)) | (~seen & REG(EXTI_FTSR)));
  if (changed) next_event = 0;
}

int exti_vector(void) {
  uint32_t pending = REG(EXTI_PR) & REG(EXTI_IMR) & PIN_LINES;
  if (!pending) return 0;
  int line = __builtin_ctz(pending);
  return line < LINES_WITH_OWN_VECTOR ? VECTOR_EXTI0 + line : line <= 9 ? VECTOR_EXTI9_5 : VECTOR_EXTI15_10;
}
