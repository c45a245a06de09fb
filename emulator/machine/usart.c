// The three serial ports. They pass whole bytes and move no pin. What they send leaves at once.
#include "board.h"

enum { USARTS = 3, CONSOLE = 1, TICKS_IN_US = 21 }; // the link counts a bit in ticks

// The clocks are those that Espruino sets up.
static struct Usart {
  uint32_t base;
  int vector, megahertz;
  uint8_t queue[UINT8_MAX + 1], first, end; // what the link has sent, as a ring
} usarts[USARTS] = {{USART1, VECTOR_USART1, 21}, {USART2, VECTOR_USART2, 42}, {USART6, VECTOR_USART6, 21}};

int usart_at(uint32_t at) {
  for (int usart = 0; usart < USARTS; usart++) {
    if (at - at % PERIPHERAL_SPAN == usarts[usart].base) return usart;
  }
  return -1;
}

static bool is_queued(int usart) { return usarts[usart].first != usarts[usart].end; }
static bool has_byte(int usart) { return is_queued(usart) || (usart == CONSOLE && console_has_byte()); }

void usart_enqueue(int usart, uint8_t byte) {
  struct Usart *it = &usarts[usart];
  if (REG(it->base + USART_CR1) & USART_CR1_RXNEIE) it->queue[it->end++] = byte;
}

uint32_t usart_read(int usart, uint32_t offset) {
  struct Usart *it = &usarts[usart];
  if (offset == USART_SR) return USART_SR_TXE | USART_SR_TC | (has_byte(usart) ? USART_SR_RXNE : 0);
  if (offset != USART_DR) return REG(it->base + offset);
  if (is_queued(usart)) return it->queue[it->first++];
  return usart == CONSOLE ? console_take_byte() : 0;
}

void usart_written(int usart, uint32_t offset, uint32_t value) {
  if (offset == USART_BRR) link_tell(BIT_TIME, usart, value * TICKS_IN_US / usarts[usart].megahertz);
  if (offset != USART_DR) return;
  if (usart == CONSOLE) console_transmit(value);
  link_tell(TRANSMIT, usart, (uint8_t)value);
}

int usart_vector(void) {
  for (int usart = 0; usart < USARTS; usart++) {
    uint32_t control = REG(usarts[usart].base + USART_CR1);
    if (control & USART_CR1_TXEIE || (control & USART_CR1_RXNEIE && has_byte(usart))) return usarts[usart].vector;
  }
  return 0;
}
