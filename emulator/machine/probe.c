// A port that no real chip has, by which ../probe.ts looks at a program without changing how it runs.
//   PROBE_TEXT and on  Each byte that is written goes to the link, which is woken at the end of a line.
//   PROBE_HOLD         From a 1 until a 0, what runs takes no board time.
//   PROBE_TRY          A 1 starts a trial, and reads back as 1. A 0 undoes the trial: RAM, the processor and the time
//                      are as they were after the 1, but the register reads as 0.
// No timer or interrupt runs during either.
#include "board.h"

#define PATIENCE (2 * SECOND)

ProbeRequest probe_request;
uint64_t probe_due = NEVER;
static uint64_t held_at = NEVER, tried_at = NEVER;

static void plan(void) {
  uint64_t since = tried_at != NEVER ? tried_at : held_at;
  probe_due = since == NEVER ? NEVER : since + PATIENCE;
  next_event = 0;
}

static void go_back(uint64_t *since) {
  if (*since != NEVER) now = *since;
  *since = NEVER;
  plan();
}

bool probe_is_trying(void) { return tried_at != NEVER; }
void probe_restored(void) { go_back(&tried_at); }

// An error, such as a lack of memory, may keep the code from ending its own trial or hold.
void probe_give_up(void) {
  if (probe_is_trying()) probe_request = PROBE_RESTORE;
  else go_back(&held_at);
  next_event = 0;
}

// Whether a write is the probe's business. Hardware cannot be put back, so a trial ends before it touches any.
bool probe_takes(uint32_t at, uint8_t byte) {
  if (at < PROBE_TEXT && !probe_is_trying()) return false;
  if (at >= PROBE_TEXT && at < PROBE_TRY) {
    link_tell(PROBE, 0, byte);
    if (byte == '\n') link_due = next_event = 0;
  } else if (probe_is_trying()) probe_give_up();
  else if (at == PROBE_TRY && byte) {
    tried_at = now;
    probe_request = PROBE_SAVE;
    plan();
  } else if (at == PROBE_HOLD && byte) {
    held_at = now;
    plan();
  } else if (at == PROBE_HOLD) go_back(&held_at);
  return true;
}
