// The three I2C ports, as masters that are polled. They pass whole bytes, at the bus's pace, and move no pin.
#include "board.h"

enum { CLOCKS_IN_BYTE = 9, IS_MASTER = I2C_SR2_MSL | I2C_SR2_BUSY };

typedef enum { RESTING, STARTED, ADDRESSING, WRITING, READING } Step;

static struct Bus {
  Step step;
  uint64_t due; // when the byte that is under way is complete
  uint32_t events, state;
  uint8_t byte;
  bool is_stop_wanted;
} buses[I2C_BUSES];

static uint32_t *bus_register(int bus, uint32_t offset) { return &REG(I2C1 + bus * PERIPHERAL_SPAN + offset); }

int i2c_at(uint32_t at) {
  return at >= I2C1 && at < I2C1 + I2C_BUSES * PERIPHERAL_SPAN ? (int)(at - I2C1) / PERIPHERAL_SPAN : -1;
}

static void begin_byte(int bus, Step step) {
  uint32_t control = *bus_register(bus, I2C_CCR), megahertz = *bus_register(bus, I2C_CR2) & I2C_CR2_FREQ;
  uint64_t clock_time = (control & I2C_CCR_CCR) * (control & I2C_CCR_FS ? 3 : 2) * US / (megahertz ?: 1);
  buses[bus].step = step;
  buses[bus].due = now + CLOCKS_IN_BYTE * clock_time;
}

static void stop(int bus) {
  link_tell(I2C_STOP, bus, 0);
  buses[bus] = (struct Bus){.byte = buses[bus].byte};
}

static void finish_byte(int bus) {
  struct Bus *it = &buses[bus];
  Step step = it->step;
  if (step < ADDRESSING || now < it->due) return;
  it->step = RESTING;
  if (step == READING) {
    it->byte = link_ask(I2C_READ, bus, 0, 0xff);
    it->events = I2C_SR1_RXNE;
  } else if (step == WRITING) {
    link_tell(I2C_WRITE, bus, it->byte);
    it->events = I2C_SR1_TXE | I2C_SR1_BTF;
  } else if (!link_ask(I2C_ADDRESS, bus, it->byte, false)) it->events = I2C_SR1_AF;
  else if (it->byte & 1) it->events = I2C_SR1_ADDR;
  else {
    it->events = I2C_SR1_ADDR | I2C_SR1_TXE;
    it->state |= I2C_SR2_TRA;
  }
}

static uint32_t read_state(int bus) {
  struct Bus *it = &buses[bus];
  // Reading it ends the address phase.
  if (it->events & I2C_SR1_ADDR && !(it->state & I2C_SR2_TRA)) begin_byte(bus, READING);
  it->events &= ~I2C_SR1_ADDR;
  return it->state;
}

static uint32_t read_data(int bus) {
  struct Bus *it = &buses[bus];
  if (it->events & I2C_SR1_RXNE) {
    it->events = 0;
    if (it->is_stop_wanted) stop(bus);
    else begin_byte(bus, READING);
  }
  return it->byte;
}

uint32_t i2c_read(int bus, uint32_t offset) {
  if (offset == I2C_SR2) return read_state(bus);
  if (offset == I2C_DR) return read_data(bus);
  if (offset != I2C_SR1) return *bus_register(bus, offset);
  finish_byte(bus);
  return buses[bus].events;
}

void i2c_written(int bus, uint32_t offset, uint32_t value) {
  struct Bus *it = &buses[bus];
  if (offset == I2C_DR && it->state) {
    it->byte = value;
    it->events = 0;
    begin_byte(bus, it->step == STARTED ? ADDRESSING : WRITING);
  }
  if (offset != I2C_CR1) return;
  *bus_register(bus, I2C_CR1) &= ~(I2C_CR1_START | I2C_CR1_STOP);
  if (value & I2C_CR1_START) {
    link_tell(I2C_START, bus, 0);
    *it = (struct Bus){.step = STARTED, .events = I2C_SR1_SB, .state = IS_MASTER};
  } else if (value & I2C_CR1_STOP) {
    // A read ends after the byte that is under way.
    if (it->step == READING || it->events & I2C_SR1_RXNE) it->is_stop_wanted = true;
    else stop(bus);
  }
}

void i2c_reset(void) { memset(buses, 0, sizeof buses); }
