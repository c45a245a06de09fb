// What reading and writing each register does. A register that is not named here is plain memory.
#include "board.h"

enum { UNMODELLED_SPI, UNMODELLED_WATCHDOG };
enum { OSCILLATOR_ENABLES = RCC_CR_HSION | RCC_CR_HSEON | RCC_CR_PLLON | RCC_CR_PLLI2SON };

uint32_t peripheral_registers[PERIPHERAL_SIZE / 4], system_registers[SYSTEM_CONTROL_SIZE / 4];

static bool is_gpio(uint32_t at) { return at >= GPIOA && at < GPIOA + PORTS * PERIPHERAL_SPAN; }
static int port_of(uint32_t at) { return (at - GPIOA) / PERIPHERAL_SPAN; }

// An oscillator is ready as soon as it is enabled, and its ready flag sits just above its enable.
static uint32_t with_ready_flags(uint32_t value, uint32_t enables) { return value | (value & enables) << 1; }

uint32_t peripheral_read(uint32_t at) {
  uint32_t value = REG(at);
  if (is_gpio(at)) return at % PERIPHERAL_SPAN == GPIO_IDR ? gpio_sample(port_of(at)) : value;
  if (usart_at(at) >= 0) return usart_read(usart_at(at), at % PERIPHERAL_SPAN);
  if (i2c_at(at) >= 0) return i2c_read(i2c_at(at), at % PERIPHERAL_SPAN);
  switch (at) {
  case RCC_CR: return with_ready_flags(value, OSCILLATOR_ENABLES) | RCC_CR_HSIRDY;
  case RCC_CFGR: return (value & ~RCC_CFGR_SWS) | (value & RCC_CFGR_SW) << 2;
  case RCC_BDCR: return with_ready_flags(value, RCC_BDCR_LSEON);
  case RCC_CSR: return with_ready_flags(value, RCC_CSR_LSION);
  case PWR_CSR: return value | PWR_CSR_BRR | PWR_CSR_VOSRDY;
  case ADC1_SR: return ADC_SR_EOC;
  case ADC1_DR: return adc_convert();
  case FLASH_SR: return 0; // never busy, never failed
  case PROBE_TRY: return probe_is_trying();
  case TIM5_CNT: return tim5_count();
  default: return value;
  }
}

static void gpio_written(uint32_t at, uint32_t value) {
  if (at % PERIPHERAL_SPAN == GPIO_BSRR) {
    uint32_t *output = &REG(at - GPIO_BSRR + GPIO_ODR);
    *output = (*output & ~(value >> PINS_PER_PORT)) | (uint16_t)value;
    REG(at) = 0;
  }
  gpio_publish(port_of(at));
}

static void flash_control_written(void) {
  uint32_t control = REG(FLASH_CR);
  if (!(control & FLASH_CR_SER && control & FLASH_CR_STRT)) return;
  flash_erase_sector((control & FLASH_CR_SNB) >> FLASH_CR_SNB_SHIFT);
  REG(FLASH_CR) &= ~FLASH_CR_STRT;
}

void peripheral_write(uint32_t at, uint32_t value, uint32_t mask) {
  uint32_t before = REG(at);
  value &= mask;
  if (probe_takes(at, value >> __builtin_ctz(mask))) return;
  REG(at) = (before & ~mask) | value;
  if (is_gpio(at)) {
    gpio_written(at, value);
    return;
  }
  if (usart_at(at) >= 0) usart_written(usart_at(at), at % PERIPHERAL_SPAN, value);
  if (i2c_at(at) >= 0) i2c_written(i2c_at(at), at % PERIPHERAL_SPAN, value);
  if (pwm_depends_on(at)) gpio_publish_all();
  switch (at) {
  case EXTI_PR: REG(at) = before & ~value; break; // a 1 clears a flag
  case EXTI_IMR:
  case SYSCFG_EXTICR ... SYSCFG_EXTICR + 12: exti_configured(); break;
  case SPI1_CR1:
  case SPI2_CR1:
  case SPI3_CR1:
    if (value & SPI_CR1_SPE) link_tell(UNMODELLED, UNMODELLED_SPI, 0);
    break;
  case IWDG_KR:
    if (value == IWDG_KR_START) link_tell(UNMODELLED, UNMODELLED_WATCHDOG, 0);
    break;
  case FLASH_CR: flash_control_written(); break;
  case TIM5_SR: REG(at) &= before; break; // software can only clear these flags
  case TIM5_CR1: tim5_restart(); break;
  }
  next_event = 0;
}

uint32_t system_read(uint32_t at) {
  if (at == SYST_CVR) return systick_count();
  if (at == SCB_ICSR) return in_handler ? VECTOR_TIM5 : 0; // the firmware only asks whether any handler is active
  return SYSTEM_REG(at);
}

void system_write(uint32_t at, uint32_t value, uint32_t mask) {
  SYSTEM_REG(at) = (SYSTEM_REG(at) & ~mask) | (value & mask);
  if (at == SYST_CSR || at == SYST_CVR) systick_restart();
  if (at == SCB_AIRCR && value & SCB_AIRCR_SYSRESETREQ) rebooting = true;
  next_event = 0;
}

void bus_reset(void) {
  memset(peripheral_registers, 0, sizeof peripheral_registers);
  memset(system_registers, 0, sizeof system_registers);
  i2c_reset();
  gpio_publish_all();
}
