// SysTick, which keeps Espruino's clock, and TIM5, its utility timer.
#include "board.h"

#define TICK (1e6 / 84) // picoseconds: timers run at 84 MHz whatever the instruction rate
enum { SYSTICK_EXTERNAL_DIVIDER = 8 };

uint64_t systick_due, tim5_due;
bool systick_pending;
static uint64_t systick_from, tim5_from;

static int systick_divider(void) { return SYSTEM_REG(SYST_CSR) & SYST_CSR_CLKSOURCE ? 1 : SYSTICK_EXTERNAL_DIVIDER; }
static uint64_t systick_period(void) { return (SYSTEM_REG(SYST_RVR) + 1ull) * TICK * systick_divider(); }
static uint64_t tim5_period(void) { return (REG(TIM5_PSC) + 1ull) * (REG(TIM5_ARR) + 1ull) * TICK; }

void systick_restart(void) {
  systick_from = now;
  systick_due = SYSTEM_REG(SYST_CSR) & SYST_CSR_ENABLE ? now + systick_period() : NEVER;
}

uint32_t systick_count(void) {
  return SYSTEM_REG(SYST_RVR) - (uint64_t)((now - systick_from) % systick_period() / TICK / systick_divider());
}

void tim5_restart(void) {
  tim5_from = now;
  tim5_due = REG(TIM5_CR1) & TIM_CR1_CEN ? now + tim5_period() : NEVER;
}

uint32_t tim5_count(void) { return tim5_due == NEVER ? 0 : (now - tim5_from) / TICK / (REG(TIM5_PSC) + 1); }

void timers_run(void) {
  if (now >= systick_due) {
    systick_pending = SYSTEM_REG(SYST_CSR) & SYST_CSR_TICKINT;
    systick_due += systick_period();
  }
  if (now >= tim5_due) {
    REG(TIM5_SR) |= TIM_SR_UIF;
    tim5_restart();
  }
}

void timers_reset(void) {
  systick_due = tim5_due = NEVER;
  systick_pending = false;
}
