// Board time: what falls due next, and which interrupt is waiting.
#include "board.h"

uint64_t now, next_event, stop_at = NEVER, time_limit = NEVER;
volatile sig_atomic_t quit;
static bool sleeping;

static uint64_t earliest(uint64_t a, uint64_t b) { return a < b ? a : b; }

int pending_vector(void) {
  if (probe_due != NEVER) return 0;
  if (systick_pending) return VECTOR_SYSTICK;
  if (REG(TIM5_SR) & REG(TIM5_DIER) & TIM_SR_UIF) return VECTOR_TIM5;
  return exti_vector() ?: usart_vector();
}

void run_events(void) {
  if (now >= probe_due) probe_give_up();
  if (probe_due != NEVER) {
    next_event = probe_request ? 0 : probe_due;
    return;
  }
  timers_run();
  if (now >= console_due) console_poll();
  if (now >= link_due) link_wake(sleeping);
  uint64_t end = earliest(stop_at, time_limit);
  if (now >= end) quit = true;
  uint64_t outside_due = earliest(console_due, earliest(link_due, end));
  next_event = pending_vector() ? 0 : earliest(earliest(systick_due, tim5_due), outside_due);
}

// `was_called`: since the last sleep there was an interrupt other than the clock's tick.
void sleep_until_interrupt(bool was_called) {
  if (probe_due != NEVER) {
    probe_give_up();
    return;
  }
  link_tell(SLEEP, 0, was_called);
  sleeping = true;
  for (run_events(); !quit && !pending_vector(); run_events()) {
    if (next_event <= now) continue;
    console_idle(next_event - now);
    if (next_event > now) now = next_event; // a signal may have cleared it meanwhile
  }
  sleeping = false;
}
