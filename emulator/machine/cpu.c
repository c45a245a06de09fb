// The Cortex-M4, on Unicorn. Board time advances by one fixed step an instruction, so every run is repeatable.
#include "board.h"

#include <unicorn/unicorn.h>

// Interrupt handlers return to this otherwise unused address, where emulation stops.
#define HANDLER_RETURN (SYSTEM_MEMORY_BASE + 0x100)
enum { THUMB_BIT = 1, XPSR_THUMB = 1 << 24, EXCEPTION_FRAME_SIZE = 0x68, STACK_ALIGNMENT = 8, OPCODE_WFI = 0xbf30 };

bool in_handler, rebooting;
static uc_engine *engine;
static uint64_t step;
static bool asleep, was_called;
static _Alignas(uint32_t) uint8_t ram[RAM_SIZE];

static uint32_t get_register(int id) {
  uint32_t value;
  uc_reg_read(engine, id, &value);
  return value;
}

static void set_register(int id, uint32_t value) { uc_reg_write(engine, id, &value); }
static uint32_t vector_entry(int vector) { return ((uint32_t *)flash)[vector]; }
static int unmasked_vector(void) { return get_register(UC_ARM_REG_PRIMASK) ? 0 : pending_vector(); }

static void on_instruction(uc_engine *uc, uint64_t address, uint32_t size, void *unused) {
  if (now >= next_event) {
    run_events();
    if (quit || rebooting || probe_request || (!in_handler && unmasked_vector())) uc_emu_stop(engine);
  }
  now += step;
  uint64_t offset = address - FLASH_BASE;
  asleep = size == 2 && offset < FLASH_SIZE && *(uint16_t *)(flash + offset) == OPCODE_WFI;
}

static void execute(uint32_t from) {
  uc_err error = uc_emu_start(engine, from | THUMB_BIT, HANDLER_RETURN, 0, 0);
  if (!error) return;
  fprintf(stderr, "CPU fault at 0x%08x: %s\n", get_register(UC_ARM_REG_PC), uc_strerror(error));
  exit(EXIT_CPU_FAULT);
}

// Handlers run as plain calls on a saved context, and never nest.
static void take_interrupt(int vector, uc_context *saved) {
  if (vector == VECTOR_SYSTICK) systick_pending = false;
  else was_called = true;
  uc_context_save(engine, saved);
  set_register(UC_ARM_REG_SP, (get_register(UC_ARM_REG_SP) - EXCEPTION_FRAME_SIZE) & -STACK_ALIGNMENT);
  set_register(UC_ARM_REG_LR, HANDLER_RETURN | THUMB_BIT);
  set_register(UC_ARM_REG_XPSR, XPSR_THUMB);
  in_handler = true;
  execute(vector_entry(vector));
  in_handler = asleep = false;
  uc_context_restore(engine, saved);
}

// Registers are modelled as words: these turn narrower and bit-band accesses into masked word accesses.
static uint32_t word_of(uint64_t at) { return at & ~3u; }
static int lane_shift(uint64_t at) { return 8 * (at & 3); }
static uint32_t size_mask(unsigned size) { return size >= 4 ? ~0u : (1u << 8 * size) - 1; }
static uint32_t bit_band_word(uint64_t at) { return word_of(at >> 5); }
static int bit_band_bit(uint64_t at) { return at >> 2 & 31; }

static uint64_t on_peripheral_read(uc_engine *uc, uint64_t at, unsigned size, void *unused) {
  return peripheral_read(word_of(at)) >> lane_shift(at) & size_mask(size);
}

static void on_peripheral_write(uc_engine *uc, uint64_t at, unsigned size, uint64_t value, void *unused) {
  peripheral_write(word_of(at), value << lane_shift(at), size_mask(size) << lane_shift(at));
}

static uint64_t on_bit_read(uc_engine *uc, uint64_t at, unsigned size, void *unused) {
  return peripheral_read(bit_band_word(at)) >> bit_band_bit(at) & 1;
}

static void on_bit_write(uc_engine *uc, uint64_t at, unsigned size, uint64_t value, void *unused) {
  peripheral_write(bit_band_word(at), (value & 1) << bit_band_bit(at), 1u << bit_band_bit(at));
}

static uint64_t on_system_read(uc_engine *uc, uint64_t at, unsigned size, void *unused) {
  return system_read(word_of(at)) >> lane_shift(at) & size_mask(size);
}

static void on_system_write(uc_engine *uc, uint64_t at, unsigned size, uint64_t value, void *unused) {
  system_write(word_of(at), value << lane_shift(at), size_mask(size) << lane_shift(at));
}

static void build_machine(void) {
  uc_hook hook;
  uc_open(UC_ARCH_ARM, UC_MODE_THUMB, &engine);
  uc_ctl_set_cpu_model(engine, UC_CPU_ARM_CORTEX_M4);
  uc_mem_map_ptr(engine, FLASH_BASE, FLASH_SIZE, UC_PROT_ALL, flash);
  uc_mem_map_ptr(engine, 0, FLASH_SIZE, UC_PROT_ALL, flash);
  uc_mem_map_ptr(engine, RAM_BASE, RAM_SIZE, UC_PROT_ALL, ram);
  uc_mem_map(engine, SYSTEM_MEMORY_BASE, SYSTEM_MEMORY_SIZE, UC_PROT_ALL);
  uc_mmio_map(engine, PERIPHERAL_BASE, PERIPHERAL_SIZE, on_peripheral_read, NULL, on_peripheral_write, NULL);
  uc_mmio_map(engine, BIT_BAND_BASE, BIT_BAND_SIZE, on_bit_read, NULL, on_bit_write, NULL);
  uc_mmio_map(engine, SYSTEM_CONTROL_BASE, SYSTEM_CONTROL_SIZE, on_system_read, NULL, on_system_write, NULL);
  uc_hook_add(engine, &hook, UC_HOOK_CODE, on_instruction, NULL, 1, 0); // begin > end means every address
}

static void reset(void) {
  bus_reset();
  timers_reset();
  console_reset();
  rebooting = false;
  set_register(UC_ARM_REG_PRIMASK, 0);
  set_register(UC_ARM_REG_SP, vector_entry(VECTOR_STACK));
  set_register(UC_ARM_REG_PC, vector_entry(VECTOR_RESET));
}

static void serve_probe(void) {
  static uint8_t saved_ram[RAM_SIZE];
  static uc_context *saved;
  if (!saved) uc_context_alloc(engine, &saved);
  if (probe_request == PROBE_SAVE) {
    uc_context_save(engine, saved);
    memcpy(saved_ram, ram, sizeof ram);
  } else {
    uc_context_restore(engine, saved);
    memcpy(ram, saved_ram, sizeof ram);
    probe_restored();
  }
  probe_request = PROBE_NOTHING;
}

void cpu_run(uint64_t instruction_time) {
  uc_context *saved;
  step = instruction_time;
  build_machine();
  uc_context_alloc(engine, &saved);
  reset();
  while (!quit) {
    execute(get_register(UC_ARM_REG_PC));
    if (rebooting) reset();
    if (asleep) {
      sleep_until_interrupt(was_called);
      was_called = false;
    }
    if (probe_request) serve_probe();
    for (int vector; !quit && (vector = unmasked_vector());) take_interrupt(vector, saved);
  }
}
