// The far end of USART2: a script to type, a pseudo-terminal, or both.
#include "board.h"

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#define OPENS_AT (1500 * MS) // Espruino listens from about a second after boot
#define BYTE_TIME MS         // as at 9600 baud
enum { XON = 17, XOFF = 19, NONE = EOF };

uint64_t console_due = OPENS_AT;
static uint64_t linger_time;
static FILE *script;
static int pty = NONE, received = NONE;
static bool paused_by_xoff;

static void open_pty(const char *link) {
  struct termios raw;
  pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  if (pty < 0 || grantpt(pty) || unlockpt(pty)) fail("pseudo-terminal");
  int held_open = open(ptsname(pty), O_RDWR | O_NOCTTY); // so that clients may come and go
  tcgetattr(held_open, &raw);
  cfmakeraw(&raw);
  tcsetattr(held_open, TCSANOW, &raw);
  if (symlink(ptsname(pty), link)) fail(link);
}

static void end_input(uint64_t at) {
  stop_at = at + linger_time;
  console_due = NEVER;
}

void console_open(const char *script_path, const char *pty_link, uint64_t linger) {
  linger_time = linger;
  if (script_path && !(script = fopen(script_path, "rb"))) fail(script_path);
  if (pty_link) open_pty(pty_link);
  if (!script_path && !pty_link) end_input(OPENS_AT);
}

void console_reset(void) { paused_by_xoff = false; }

static void type_script(void) {
  if (paused_by_xoff || (received = fgetc(script)) != EOF) return;
  fclose(script);
  script = NULL;
  if (pty == NONE) end_input(now);
}

void console_poll(void) {
  uint8_t byte;
  console_due = now + BYTE_TIME;
  if (console_has_byte()) return;
  if (script) type_script();
  else if (pty != NONE && read(pty, &byte, 1) == 1) received = byte;
}

bool console_has_byte(void) { return received != NONE; }

uint8_t console_take_byte(void) {
  uint8_t byte = received;
  received = NONE;
  return byte;
}

void console_transmit(uint8_t byte) {
  if (byte == XON || byte == XOFF) paused_by_xoff = byte == XOFF;
  else if (byte != '\r') putchar(byte);
  if (pty != NONE) (void)!write(pty, &byte, 1); // as on a real line, what nobody reads is lost
}

// With someone at the pseudo-terminal, idle time passes in real time.
void console_idle(uint64_t duration) {
  if (pty == NONE) return;
  link_flush();
  poll(&(struct pollfd){.fd = pty, .events = POLLIN}, 1, duration / MS);
}
