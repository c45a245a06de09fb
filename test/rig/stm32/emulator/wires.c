// The link to ../wires.js, which describes the records.
#include "board.h"

#include <unistd.h>

enum { SUBJECT_SHIFT = 48, KIND_SHIFT = 56, SAMPLE = '?', BATCH_BYTES = 1 << 16 };

static FILE *outgoing, *incoming;

void wires_open(int descriptor) {
  static char batch[BATCH_BYTES];
  if (!(outgoing = fdopen(descriptor, "wb")) || !(incoming = fdopen(dup(descriptor), "rb"))) fail("wires");
  setvbuf(outgoing, batch, _IOFBF, sizeof batch);
}

static void send_record(uint64_t subject, uint64_t kind) {
  uint64_t record = now / NS | subject << SUBJECT_SHIFT | kind << KIND_SHIFT;
  fwrite(&record, sizeof record, 1, outgoing);
}

void wires_change(int pin, char level) {
  if (outgoing) send_record(pin, level);
}

PortSample wires_sample(int port) {
  PortSample sample = {0};
  if (!outgoing) return sample;
  send_record(port, SAMPLE);
  wires_flush();
  if (fread(&sample, sizeof sample, 1, incoming) != 1) fail("no answer from the wires");
  return sample;
}

void wires_flush(void) {
  if (outgoing) fflush(outgoing);
}
