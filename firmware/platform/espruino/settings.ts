/* eslint-disable @typescript-eslint/no-require-imports -- Storage is the firmware's own module. */

export function readSettings(file: string): unknown {
  return require("Storage").readJSON(file);
}

export function writeSettings(file: string, settings: Record<string, unknown>): void {
  // `writeJSON` leaves quotes out, which other tools cannot read.
  require("Storage").write(file, JSON.stringify(settings));
}
