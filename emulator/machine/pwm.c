// The timers' outputs, each as its duty and not as edges.
#include "board.h"

enum { A = 0, B = PINS_PER_PORT, C = 2 * PINS_PER_PORT };

// Those of TIM5 and TIM9 are left out: the first is Espruino's own, and the second's are the console's pins.
static const struct Output {
  int pin, function, timer, channel;
  bool is_complementary;
} OUTPUTS[] = {
    {A + 8, 1, TIM1, 1},        {A + 9, 1, TIM1, 2},        {A + 10, 1, TIM1, 3},       {A + 11, 1, TIM1, 4},
    {A + 7, 1, TIM1, 1, true},  {B + 0, 1, TIM1, 2, true},  {B + 1, 1, TIM1, 3, true},  {B + 13, 1, TIM1, 1, true},
    {B + 14, 1, TIM1, 2, true}, {B + 15, 1, TIM1, 3, true}, {A + 0, 1, TIM2, 1},        {A + 1, 1, TIM2, 2},
    {A + 2, 1, TIM2, 3},        {A + 3, 1, TIM2, 4},        {A + 5, 1, TIM2, 1},        {A + 15, 1, TIM2, 1},
    {B + 3, 1, TIM2, 2},        {B + 10, 1, TIM2, 3},       {A + 6, 2, TIM3, 1},        {A + 7, 2, TIM3, 2},
    {B + 0, 2, TIM3, 3},        {B + 1, 2, TIM3, 4},        {B + 4, 2, TIM3, 1},        {B + 5, 2, TIM3, 2},
    {C + 6, 2, TIM3, 1},        {C + 7, 2, TIM3, 2},        {C + 8, 2, TIM3, 3},        {C + 9, 2, TIM3, 4},
    {B + 6, 2, TIM4, 1},        {B + 7, 2, TIM4, 2},        {B + 8, 2, TIM4, 3},        {B + 9, 2, TIM4, 4},
    {B + 8, 3, TIM10, 1},       {B + 9, 3, TIM11, 1},
};

bool pwm_depends_on(uint32_t at) {
  uint32_t timer = at - at % PERIPHERAL_SPAN;
  return timer <= TIM4 || timer == TIM1 || timer == TIM10 || timer == TIM11;
}

static int duty_of(const struct Output *output) {
  int index = output->channel - 1;
  uint32_t control = REG(output->timer + TIM_CCER) >> 4 * index;
  uint32_t own = output->is_complementary ? control >> TIM_CCER_N_SHIFT : control;
  if (!(own & TIM_CCER_CCE && REG(output->timer + TIM_CR1) & TIM_CR1_CEN)) return NO_PWM;
  uint64_t period = REG(output->timer + TIM_ARR) + 1ull, compare = REG(output->timer + TIM_CCR + 4 * index);
  int duty = compare >= period ? FULL_SCALE : compare * FULL_SCALE / period;
  // A complementary output is the opposite of its partner only while that is on too.
  bool is_opposite = output->is_complementary && control & TIM_CCER_CCE;
  return is_opposite != !!(own & TIM_CCER_CCP) ? FULL_SCALE - duty : duty;
}

int pwm_duty(int pin) {
  int bit = pin % PINS_PER_PORT;
  int function = gpio_register(pin / PINS_PER_PORT, GPIO_AFR + bit / 8 * 4) >> bit % 8 * 4 & 15;
  for (size_t index = 0; index < sizeof OUTPUTS / sizeof *OUTPUTS; index++) {
    if (OUTPUTS[index].pin == pin && OUTPUTS[index].function == function) return duty_of(&OUTPUTS[index]);
  }
  return NO_PWM;
}
