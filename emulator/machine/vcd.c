// A logic analyser on every pin, written as a Value Change Dump.
#include "board.h"

#include <inttypes.h>

static FILE *file;

static char identifier(int pin) { return 'A' + pin; }

void vcd_open(const char *path) {
  if (!(file = fopen(path, "w"))) fail(path);
  fputs("$timescale 1ns $end\n$scope module board $end\n", file);
  for (int pin = 0; pin < PORTS * PINS_PER_PORT; pin++) {
    fprintf(file, "$var wire 1 %c %c%d $end\n", identifier(pin), 'A' + pin / PINS_PER_PORT, pin % PINS_PER_PORT);
  }
  fputs("$upscope $end\n$enddefinitions $end\n", file);
}

void vcd_change(int pin, char level) {
  if (file) fprintf(file, "#%" PRIu64 "\n%c%c\n", (uint64_t)(now / NS), level, identifier(pin));
}

void vcd_close(void) {
  if (!file) return;
  fprintf(file, "#%" PRIu64 "\n", (uint64_t)(now / NS));
  fclose(file);
}
