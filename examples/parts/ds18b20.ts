// Reads a DS18B20 that is alone on its pin. Espruino's stock module does more: `nematic add DS18B20`.
const SKIP_ROM = 0xcc;
const CONVERT = 0x44;
const READ = 0xbe;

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
    const celsius = isConverting && command(READ) ? new Int16Array(bus.read(2).buffer)[0] / 16 : null;
    isConverting = command(CONVERT);
    callback(celsius);
  }, 1000);
}
