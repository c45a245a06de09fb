// Ports A to C: from register contents to pin levels, and back.
#include "board.h"

enum { USER_BUTTON = 2 * PINS_PER_PORT + 13 }; // C13, which the board pulls up
enum { MODE_PULL = 3, MODE_OPEN_DRAIN = 4, DRIVEN_SHIFT = 16, MODULATED = 'x' };

static struct {
  char level;
  uint8_t mode;
  int duty;
} pins[PORTS * PINS_PER_PORT];

uint32_t gpio_register(int port, int offset) { return REG(GPIOA + port * PERIPHERAL_SPAN + offset); }
static int two_bit_field(uint32_t value, int bit) { return value >> 2 * bit & 3; }

void gpio_publish(int port) {
  uint32_t functions = gpio_register(port, GPIO_MODER);
  uint32_t open_drains = gpio_register(port, GPIO_OTYPER);
  uint32_t pulls = gpio_register(port, GPIO_PUPDR);
  uint32_t outputs = gpio_register(port, GPIO_ODR);
  uint32_t changed = 0;
  for (int bit = 0; bit < PINS_PER_PORT; bit++) {
    int pin = port * PINS_PER_PORT + bit, function = two_bit_field(functions, bit);
    bool high = outputs >> bit & 1, is_output = function == GPIO_MODER_OUTPUT;
    bool is_open_drain = is_output && open_drains >> bit & 1;
    int mode = (pin == USER_BUTTON ? GPIO_PUPDR_UP : two_bit_field(pulls, bit)) | is_open_drain * MODE_OPEN_DRAIN;
    int duty = function == GPIO_MODER_ALTERNATE ? pwm_duty(pin) : NO_PWM;
    char level = duty != NO_PWM ? MODULATED : !is_output || (high && is_open_drain) ? 'z' : '0' + high;
    if (mode != pins[pin].mode) {
      link_tell(MODE, pin, pins[pin].mode = mode);
      changed |= 1 << bit;
    }
    if (level == pins[pin].level && duty == pins[pin].duty) continue;
    pins[pin].level = level;
    pins[pin].duty = duty;
    changed |= 1 << bit;
    vcd_change(pin, level);
    link_tell(level == MODULATED ? PWM : level, pin, duty);
  }
  if (changed & REG(EXTI_IMR)) exti_look(port);
}

void gpio_publish_all(void) {
  for (int port = 0; port < PORTS; port++) gpio_publish(port);
}

uint32_t gpio_sample(int port) {
  uint32_t outside = link_ask(SAMPLE, port, 0, 0), value = 0;
  for (int bit = 0; bit < PINS_PER_PORT; bit++) {
    int pin = port * PINS_PER_PORT + bit;
    bool high;
    if (pins[pin].level == MODULATED) high = pins[pin].duty > FULL_SCALE / 2;
    else if (pins[pin].level != 'z') high = pins[pin].level == '1';
    else if (outside >> (DRIVEN_SHIFT + bit) & 1) high = outside >> bit & 1;
    else high = (pins[pin].mode & MODE_PULL) == GPIO_PUPDR_UP;
    value |= high << bit;
  }
  return value;
}
