// The memory map, and the registers that the firmware depends on, under ST's and Arm's names.
#pragma once

#define FLASH_BASE 0x08000000u
#define RAM_BASE 0x20000000u
#define SYSTEM_MEMORY_BASE 0x1fff0000u
#define PERIPHERAL_BASE 0x40000000u
#define BIT_BAND_BASE 0x42000000u
#define SYSTEM_CONTROL_BASE 0xe000e000u

enum {
  FLASH_SIZE = 512 << 10,
  RAM_SIZE = 128 << 10,
  SYSTEM_MEMORY_SIZE = 64 << 10,
  PERIPHERAL_SIZE = 0x80000,
  BIT_BAND_SIZE = PERIPHERAL_SIZE * 32,
  SYSTEM_CONTROL_SIZE = 0x1000,
};

// Offsets from PERIPHERAL_BASE.
enum {
  TIM2 = 0,
  TIM3 = 0x400,
  TIM4 = 0x800,
  TIM5_CR1 = 0xc00,
  TIM5_DIER = 0xc0c,
  TIM5_SR = 0xc10,
  TIM5_CNT = 0xc24,
  TIM5_PSC = 0xc28,
  TIM5_ARR = 0xc2c,
  IWDG_KR = 0x3000,
  SPI2_CR1 = 0x3800,
  SPI3_CR1 = 0x3c00,
  USART2 = 0x4400,
  I2C1 = 0x5400,
  PWR_CSR = 0x7004,
  TIM1 = 0x10000,
  USART1 = 0x11000,
  USART6 = 0x11400,
  ADC1_SR = 0x12000,
  ADC1_CR2 = 0x12008,
  ADC1_SQR3 = 0x12034,
  ADC1_DR = 0x1204c,
  SPI1_CR1 = 0x13000,
  SYSCFG_EXTICR = 0x13808, // four of them
  EXTI_IMR = 0x13c00,
  EXTI_RTSR = 0x13c08,
  EXTI_FTSR = 0x13c0c,
  EXTI_PR = 0x13c14,
  TIM10 = 0x14400,
  TIM11 = 0x14800,
  GPIOA = 0x20000,
  RCC_CR = 0x23800,
  RCC_CFGR = 0x23808,
  RCC_BDCR = 0x23870,
  RCC_CSR = 0x23874,
  FLASH_SR = 0x23c0c,
  FLASH_CR = 0x23c10,
};

// Offsets within a peripheral.
enum { PERIPHERAL_SPAN = 0x400 };
enum { TIM_CR1 = 0, TIM_CCER = 0x20, TIM_ARR = 0x2c, TIM_CCR = 0x34 };
enum { USART_SR = 0, USART_DR = 4, USART_BRR = 8, USART_CR1 = 0xc };
enum { I2C_CR1 = 0, I2C_CR2 = 4, I2C_DR = 0x10, I2C_SR1 = 0x14, I2C_SR2 = 0x18, I2C_CCR = 0x1c, I2C_BUSES = 3 };
enum { GPIO_MODER = 0, GPIO_OTYPER = 4, GPIO_PUPDR = 0xc, GPIO_IDR = 0x10, GPIO_ODR = 0x14, GPIO_BSRR = 0x18 };
enum { GPIO_AFR = 0x20, PORTS = 3, PINS_PER_PORT = 16 };

// Offsets from SYSTEM_CONTROL_BASE.
enum { SYST_CSR = 0x10, SYST_RVR = 0x14, SYST_CVR = 0x18, SCB_ICSR = 0xd04, SCB_AIRCR = 0xd0c };

enum {
  TIM_CR1_CEN = 1 << 0,
  TIM_SR_UIF = 1 << 0, // DIER enables it at the same position
  TIM_CCER_CCE = 1 << 0, // four bits for each channel
  TIM_CCER_CCP = 1 << 1,
  TIM_CCER_N_SHIFT = 2,
  USART_SR_RXNE = 1 << 5,
  USART_SR_TC = 1 << 6,
  USART_SR_TXE = 1 << 7,
  USART_CR1_RXNEIE = 1 << 5,
  USART_CR1_TXEIE = 1 << 7,
  I2C_CR1_START = 1 << 8,
  I2C_CR1_STOP = 1 << 9,
  I2C_CR2_FREQ = 0x3f,
  I2C_SR1_SB = 1 << 0,
  I2C_SR1_ADDR = 1 << 1,
  I2C_SR1_BTF = 1 << 2,
  I2C_SR1_RXNE = 1 << 6,
  I2C_SR1_TXE = 1 << 7,
  I2C_SR1_AF = 1 << 10,
  I2C_SR2_MSL = 1 << 0,
  I2C_SR2_BUSY = 1 << 1,
  I2C_SR2_TRA = 1 << 2,
  I2C_CCR_CCR = 0xfff,
  I2C_CCR_FS = 1 << 15,
  SPI_CR1_SPE = 1 << 6,
  IWDG_KR_START = 0xcccc,
  PWR_CSR_BRR = 1 << 9,
  PWR_CSR_VOSRDY = 1 << 14,
  ADC_SR_EOC = 1 << 1,
  ADC_CR2_ALIGN = 1 << 11,
  ADC_SQR3_SQ1 = 0x1f,
  GPIO_MODER_OUTPUT = 1,
  GPIO_MODER_ALTERNATE = 2,
  GPIO_PUPDR_UP = 1,
  RCC_CR_HSION = 1 << 0,
  RCC_CR_HSIRDY = 1 << 1,
  RCC_CR_HSEON = 1 << 16,
  RCC_CR_PLLON = 1 << 24,
  RCC_CR_PLLI2SON = 1 << 26,
  RCC_CFGR_SW = 3 << 0,
  RCC_CFGR_SWS = 3 << 2,
  RCC_BDCR_LSEON = 1 << 0,
  RCC_CSR_LSION = 1 << 0,
  FLASH_CR_SER = 1 << 1,
  FLASH_CR_SNB_SHIFT = 3,
  FLASH_CR_SNB = 15 << FLASH_CR_SNB_SHIFT,
  FLASH_CR_STRT = 1 << 16,
  SYST_CSR_ENABLE = 1 << 0,
  SYST_CSR_TICKINT = 1 << 1,
  SYST_CSR_CLKSOURCE = 1 << 2,
  SCB_AIRCR_SYSRESETREQ = 1 << 2,
};

// Entries of the vector table.
enum {
  VECTOR_STACK = 0,
  VECTOR_RESET = 1,
  VECTOR_SYSTICK = 15,
  VECTOR_EXTI0 = 16 + 6, // and so on to EXTI4
  VECTOR_EXTI9_5 = 16 + 23,
  VECTOR_USART1 = 16 + 37,
  VECTOR_USART2 = 16 + 38,
  VECTOR_EXTI15_10 = 16 + 40,
  VECTOR_TIM5 = 16 + 50,
  VECTOR_USART6 = 16 + 71,
};
