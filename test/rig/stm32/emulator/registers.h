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
  TIM5_CR1 = 0xc00,
  TIM5_DIER = 0xc0c,
  TIM5_SR = 0xc10,
  TIM5_CNT = 0xc24,
  TIM5_PSC = 0xc28,
  TIM5_ARR = 0xc2c,
  USART2_SR = 0x4400,
  USART2_DR = 0x4404,
  USART2_CR1 = 0x440c,
  PWR_CSR = 0x7004,
  ADC1_SR = 0x12000,
  ADC1_DR = 0x1204c,
  GPIOA = 0x20000,
  RCC_CR = 0x23800,
  RCC_CFGR = 0x23808,
  RCC_BDCR = 0x23870,
  RCC_CSR = 0x23874,
  FLASH_SR = 0x23c0c,
  FLASH_CR = 0x23c10,
};

// Offsets within a GPIO port.
enum { GPIO_MODER = 0, GPIO_OTYPER = 4, GPIO_PUPDR = 0xc, GPIO_IDR = 0x10, GPIO_ODR = 0x14, GPIO_BSRR = 0x18 };
enum { GPIO_PORT_SIZE = 0x400, PORTS = 3, PINS_PER_PORT = 16 };

// Offsets from SYSTEM_CONTROL_BASE.
enum { SYST_CSR = 0x10, SYST_RVR = 0x14, SYST_CVR = 0x18, SCB_ICSR = 0xd04, SCB_AIRCR = 0xd0c };

enum {
  TIM_CR1_CEN = 1 << 0,
  TIM_SR_UIF = 1 << 0, // DIER enables it at the same position
  USART_SR_RXNE = 1 << 5,
  USART_SR_TC = 1 << 6,
  USART_SR_TXE = 1 << 7,
  USART_CR1_RXNEIE = 1 << 5,
  USART_CR1_TXEIE = 1 << 7,
  PWR_CSR_BRR = 1 << 9,
  PWR_CSR_VOSRDY = 1 << 14,
  ADC_SR_EOC = 1 << 1,
  GPIO_MODER_OUTPUT = 1,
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
enum { VECTOR_STACK = 0, VECTOR_RESET = 1, VECTOR_SYSTICK = 15, VECTOR_USART2 = 16 + 38, VECTOR_TIM5 = 16 + 50 };
