// Board time: what falls due next, and which interrupt is waiting.
#include "board.h"

uint64_t now, next_event, stop_at = NEVER, time_limit = NEVER;
volatile sig_atomic_t quit;

static uint64_t earliest(uint64_t a, uint64_t b) { return a < b ? a : b; }

int pending_vector(void) {
  uint32_t usart = REG(USART2_CR1);
  if (systick_pending) return VECTOR_SYSTICK;
  if (REG(TIM5_SR) & REG(TIM5_DIER) & TIM_SR_UIF) return VECTOR_TIM5;
  if (usart & USART_CR1_TXEIE || (usart & USART_CR1_RXNEIE && console_has_byte())) return VECTOR_USART2;
  return 0;
}

void run_events(void) {
  timers_run();
  if (now >= console_due) console_poll();
  uint64_t end = earliest(stop_at, time_limit);
  if (now >= end) quit = true;
  next_event = pending_vector() ? 0 : earliest(earliest(systick_due, tim5_due), earliest(console_due, end));
}

void sleep_until_interrupt(void) {
  for (run_events(); !quit && !pending_vector(); run_events()) {
    if (next_event <= now) continue;
    console_idle(next_event - now);
    if (next_event > now) now = next_event; // a signal may have cleared it meanwhile
  }
}
