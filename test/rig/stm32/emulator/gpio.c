// Ports A to C: from register contents to pin levels, and back.
#include "board.h"

enum { USER_BUTTON = 2 * PINS_PER_PORT + 13 }; // C13, which the board pulls up

static char levels[PORTS * PINS_PER_PORT];

static uint32_t port_register(int port, int offset) { return REG(GPIOA + port * GPIO_PORT_SIZE + offset); }
static int two_bit_field(uint32_t value, int bit) { return value >> 2 * bit & 3; }

void gpio_publish(int port) {
  uint32_t modes = port_register(port, GPIO_MODER);
  uint32_t open_drains = port_register(port, GPIO_OTYPER);
  uint32_t outputs = port_register(port, GPIO_ODR);
  for (int bit = 0; bit < PINS_PER_PORT; bit++) {
    int pin = port * PINS_PER_PORT + bit;
    bool high = outputs >> bit & 1;
    bool floating = two_bit_field(modes, bit) != GPIO_MODER_OUTPUT || (high && open_drains >> bit & 1);
    char level = floating ? 'z' : '0' + high;
    if (level == levels[pin]) continue;
    levels[pin] = level;
    vcd_change(pin, level);
    wires_change(pin, level);
  }
}

uint32_t gpio_sample(int port) {
  PortSample outside = wires_sample(port);
  uint32_t pulls = port_register(port, GPIO_PUPDR), value = 0;
  for (int bit = 0; bit < PINS_PER_PORT; bit++) {
    int pin = port * PINS_PER_PORT + bit;
    bool high;
    if (levels[pin] != 'z') high = levels[pin] == '1';
    else if (outside.driven >> bit & 1) high = outside.levels >> bit & 1;
    else high = two_bit_field(pulls, bit) == GPIO_PUPDR_UP || pin == USER_BUTTON;
    value |= high << bit;
  }
  return value;
}
