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
void sleep_until_interrupt(void);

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

// gpio.c
void gpio_publish(int port);
uint32_t gpio_sample(int port);

// wires.c
typedef struct {
  uint16_t levels, driven;
} PortSample;
void wires_open(int descriptor);
void wires_change(int pin, char level);
PortSample wires_sample(int port);
void wires_flush(void);

// vcd.c
void vcd_open(const char *path);
void vcd_change(int pin, char level);
void vcd_close(void);
