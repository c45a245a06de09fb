// The command line that ../launch.ts drives. Console text goes to standard output.
#include "board.h"

#include <getopt.h>

void fail(const char *what) {
  perror(what);
  exit(EXIT_USAGE);
}

static int usage(void) {
  fputs("usage: board FLASH --mips N --linger S --limit S [--send FILE] [--pty LINK] [--link FD] [--vcd FILE]\n",
        stderr);
  return EXIT_USAGE;
}

static void on_signal(int number) {
  quit = true;
  next_event = 0;
}

int main(int argc, char **argv) {
  static const struct option options[] = {
      {"mips", required_argument, NULL, 'm'},  {"linger", required_argument, NULL, 'l'},
      {"limit", required_argument, NULL, 'L'}, {"send", required_argument, NULL, 's'},
      {"pty", required_argument, NULL, 'p'},   {"link", required_argument, NULL, 'w'},
      {"vcd", required_argument, NULL, 'v'},   {0},
  };
  const char *script_path = NULL, *pty_link = NULL;
  double mips = 0;
  uint64_t linger = 0;
  for (int option; (option = getopt_long(argc, argv, "", options, NULL)) != -1;) {
    switch (option) {
    case 'm': mips = atof(optarg); break;
    case 'l': linger = atof(optarg) * SECOND; break;
    case 'L': time_limit = atof(optarg) * SECOND; break;
    case 's': script_path = optarg; break;
    case 'p': pty_link = optarg; break;
    case 'w': link_open(atoi(optarg)); break;
    case 'v': vcd_open(optarg); break;
    default: return usage();
    }
  }
  if (optind != argc - 1 || mips <= 0) return usage();
  const char *flash_path = argv[optind];

  signal(SIGINT, on_signal);
  signal(SIGTERM, on_signal);
  flash_load(flash_path);
  console_open(script_path, pty_link, linger);
  fputs("started\n", stderr);

  cpu_run(SECOND / (mips * 1e6) + 0.5);

  vcd_close();
  link_flush();
  flash_save(flash_path);
  fprintf(stderr, "stopped at %.9f\n", (double)now / SECOND);
  return now >= time_limit ? EXIT_OVER_LIMIT : EXIT_SUCCESS;
}
