// The 12-bit ADC, on a supply of 3.3 V. A conversion takes no time, and only the reference has noise.
#include "board.h"

#define SUPPLY_VOLTS 3.3
#define REFERENCE_VOLTS 1.21
#define SENSOR_VOLTS_AT_25 0.76
#define SENSOR_VOLTS_PER_DEGREE 0.0025
enum { SENSOR_CHANNEL = 16, REFERENCE_CHANNEL = 17, LARGEST_READING = 0xfff, LEFT_SHIFT = 4, MILLI = 1000 };

// Channels 0 to 7 are A0 to A7, 8 and 9 are B0 and B1, and 10 to 15 are C0 to C5.
static int pin_of(int channel) {
  return channel < 8 ? channel : channel < 10 ? PINS_PER_PORT + channel - 8 : 2 * PINS_PER_PORT + channel - 10;
}

// Half a step either way, the same in every run. Espruino makes its random numbers from it.
static double noise(void) {
  static unsigned short state[3];
  return erand48(state) - 0.5;
}

static double fraction_on(int channel) {
  if (channel < SENSOR_CHANNEL) return (double)link_ask(ANALOG, pin_of(channel), 0, 0) / FULL_SCALE;
  if (channel == REFERENCE_CHANNEL) return REFERENCE_VOLTS / SUPPLY_VOLTS + noise() / LARGEST_READING;
  double celsius = (double)(int32_t)link_ask(TEMPERATURE, 0, 0, 25 * MILLI) / MILLI;
  return (SENSOR_VOLTS_AT_25 + (celsius - 25) * SENSOR_VOLTS_PER_DEGREE) / SUPPLY_VOLTS;
}

uint32_t adc_convert(void) {
  uint32_t reading = fraction_on(REG(ADC1_SQR3) & ADC_SQR3_SQ1) * LARGEST_READING + 0.5;
  return REG(ADC1_CR2) & ADC_CR2_ALIGN ? reading << LEFT_SHIFT : reading;
}
