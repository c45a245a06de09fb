// The link to ../link.ts, which describes the records and the answers.
#include "board.h"

#include <unistd.h>

enum { BATCH_BYTES = 1 << 16, SUBJECT_SHIFT = 48, KIND_SHIFT = 56 };
enum { ORDER_WAKE_AT = 'w', ORDER_NEVER_WAKE = 'n', ORDER_QUIT = 'q', ORDER_SEND = 's' };

typedef struct __attribute__((packed)) {
  uint64_t head; // nanoseconds, the subject and the kind
  uint16_t value;
} Record;

uint64_t link_due = NEVER;
static FILE *outgoing, *incoming;

void link_open(int descriptor) {
  static char batch[BATCH_BYTES];
  if (!(outgoing = fdopen(descriptor, "wb")) || !(incoming = fdopen(dup(descriptor), "rb"))) fail("link");
  setvbuf(outgoing, batch, _IOFBF, sizeof batch);
  link_due = 0;
}

void link_flush(void) {
  if (outgoing) fflush(outgoing);
}

void link_tell(char kind, int subject, uint16_t value) {
  if (!outgoing) return;
  Record record = {now / NS | (uint64_t)subject << SUBJECT_SHIFT | (uint64_t)kind << KIND_SHIFT, value};
  fwrite(&record, sizeof record, 1, outgoing);
}

static void receive(void *answer, size_t size) {
  link_flush();
  if (fread(answer, size, 1, incoming) != 1) fail("no answer on the link");
}

uint32_t link_ask(char kind, int subject, uint16_t value, uint32_t without_link) {
  uint32_t answer;
  if (!outgoing) return without_link;
  link_tell(kind, subject, value);
  receive(&answer, sizeof answer);
  return answer;
}

// Lets the outside make the changes that are due. The value of its last order says whether there were any.
void link_wake(bool is_asleep) {
  Record order;
  char kind;
  link_tell(WAKE, 0, is_asleep);
  for (;;) {
    receive(&order, sizeof order);
    kind = order.head >> KIND_SHIFT;
    if (kind != ORDER_SEND) break;
    usart_enqueue((uint8_t)(order.head >> SUBJECT_SHIFT), order.value);
  }
  link_due = kind == ORDER_WAKE_AT ? (order.head & ((1ull << SUBJECT_SHIFT) - 1)) * NS : NEVER;
  if (kind == ORDER_QUIT) quit = true;
  if (!order.value) return;
  for (int port = 0; port < PORTS; port++) exti_look(port);
}
