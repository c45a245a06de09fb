// What the parts of the emulated STM32F401 know of each other.
#pragma once
#define _GNU_SOURCE
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "registers.h"

// Board time is in picoseconds.
#define NS 1000ull
#define US 1000000ull
#define MS 1000000000ull
#define SECOND (1000 * MS)
#define NEVER UINT64_MAX

enum { EXIT_OVER_LIMIT = 1, EXIT_USAGE = 2, EXIT_CPU_FAULT = 3 };

// main.c
_Noreturn void fail(const char *what);

// cpu.c
extern bool in_handler, rebooting;
void cpu_run(uint64_t instruction_time);

// events.c
extern uint64_t now, next_event, stop_at, time_limit;
extern volatile sig_atomic_t quit;
void run_events(void);
int pending_vector(void);
void sleep_until_interrupt(bool was_called);

// bus.c
extern uint32_t peripheral_registers[PERIPHERAL_SIZE / 4], system_registers[SYSTEM_CONTROL_SIZE / 4];
#define REG(offset) peripheral_registers[(offset) / 4]
#define SYSTEM_REG(offset) system_registers[(offset) / 4]
uint32_t peripheral_read(uint32_t at);
void peripheral_write(uint32_t at, uint32_t value, uint32_t mask);
uint32_t system_read(uint32_t at);
void system_write(uint32_t at, uint32_t value, uint32_t mask);
void bus_reset(void);

// timers.c
extern uint64_t systick_due, tim5_due;
extern bool systick_pending;
void timers_run(void);
void timers_reset(void);
void systick_restart(void);
uint32_t systick_count(void);
void tim5_restart(void);
uint32_t tim5_count(void);

// flash.c
extern uint8_t flash[FLASH_SIZE];
void flash_load(const char *path);
void flash_save(const char *path);
void flash_erase_sector(int sector);

// console.c
extern uint64_t console_due;
void console_open(const char *script_path, const char *pty_link, uint64_t linger);
void console_reset(void);
void console_poll(void);
bool console_has_byte(void);
uint8_t console_take_byte(void);
void console_transmit(uint8_t byte);
void console_idle(uint64_t duration);

// usart.c
int usart_at(uint32_t at);
uint32_t usart_read(int usart, uint32_t offset);
void usart_written(int usart, uint32_t offset, uint32_t value);
void usart_enqueue(int usart, uint8_t byte);
int usart_vector(void);

// gpio.c
uint32_t gpio_register(int port, int offset);
void gpio_publish(int port);
void gpio_publish_all(void);
uint32_t gpio_sample(int port);

// pwm.c
enum { NO_PWM = -1 };
bool pwm_depends_on(uint32_t at);
int pwm_duty(int pin);

// exti.c
void exti_configured(void);
void exti_look(int port);
int exti_vector(void);

// adc.c
uint32_t adc_convert(void);

// i2c.c
int i2c_at(uint32_t at);
uint32_t i2c_read(int bus, uint32_t offset);
void i2c_written(int bus, uint32_t offset, uint32_t value);
void i2c_reset(void);

// probe.c
enum { PROBE_TEXT = 0x70000, PROBE_TRY = 0x7f000, PROBE_HOLD = 0x7f004 };
typedef enum { PROBE_NOTHING, PROBE_SAVE, PROBE_RESTORE } ProbeRequest;
extern ProbeRequest probe_request;
extern uint64_t probe_due;
bool probe_takes(uint32_t at, uint8_t byte);
bool probe_is_trying(void);
void probe_give_up(void);
void probe_restored(void);

// link.c, and ../link.ts, which describes each kind of record
enum {
  MODE = 'm', PWM = 'p', SAMPLE = '?', ANALOG = 'a', TEMPERATURE = 't', TRANSMIT = 'x', BIT_TIME = 'b',
  I2C_START = '[', I2C_ADDRESS = '@', I2C_WRITE = '>', I2C_READ = '<', I2C_STOP = ']',
  PROBE = '!', SLEEP = 's', WAKE = 'w', UNMODELLED = 'u',
};
enum { FULL_SCALE = 0xffff };
extern uint64_t link_due;
void link_open(int descriptor);
void link_tell(char kind, int subject, uint16_t value);
uint32_t link_ask(char kind, int subject, uint16_t value, uint32_t without_link);
void link_wake(bool is_asleep);
void link_flush(void);

// vcd.c
void vcd_open(const char *path);
void vcd_change(int pin, char level);
void vcd_close(void);
