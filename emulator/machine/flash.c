// Flash memory, kept in a file between runs.
#include "board.h"

enum { ERASED = 0xff, SECTORS = 8 };

_Alignas(uint32_t) uint8_t flash[FLASH_SIZE];

void flash_load(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file || fread(flash, sizeof flash, 1, file) != 1) fail(path);
  fclose(file);
}

void flash_save(const char *path) {
  FILE *file = fopen(path, "wb");
  if (!file || fwrite(flash, sizeof flash, 1, file) != 1 || fclose(file)) fail(path);
}

void flash_erase_sector(int sector) {
  static const int start_kb[SECTORS + 1] = {0, 16, 32, 48, 64, 128, 256, 384, 512};
  if (sector >= SECTORS) return;
  memset(flash + (start_kb[sector] << 10), ERASED, (start_kb[sector + 1] - start_kb[sector]) << 10);
}
