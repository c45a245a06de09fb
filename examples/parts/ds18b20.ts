// Reads a DS18B20 that is alone on its pin. Espruino's stock module does more: `nematic add DS18B20`.
const SKIP_ROM = 0xcc;
const CONVERT = 0x44;
const READ = 0xbe;

/** The low bits of the fifth byte are always set. Without this test, a wire that is stuck low would read as 0 °C. */
function celsiusIn(bytes: Uint8Array): number | null {
  return (bytes[4] & 0x9f) === 0x1f ? new Int16Array(bytes.buffer)[0] / 16 : null;
}

/** Calls back every second with degrees Celsius, or with null while no sensor answers. */
export function watchTemperature(pin: Pin, callback: (celsius: number | null) => void): void {
  const bus = new OneWire(pin);
  const command = (code: number): boolean => {
    const isThere = bus.reset();
    bus.write([SKIP_ROM, code], true);
    return isThere;
  };
  let isConverting = command(CONVERT);
  setInterval(() => {
    const celsius = isConverting && command(READ) ? celsiusIn(bus.read(6)) : null;
    isConverting = command(CONVERT);
    callback(celsius);
  }, 1000);
}
