import type { Clock } from "../lines";
import { SetupError } from "../setup-error";
import { Ds18b20 } from "./ds18b20";

const USUAL_CELSIUS = 21.5;
/** A DS18B20's range. */
export const [COLDEST, HOTTEST] = [-55, 125];

export function checkCelsius(celsius: number | undefined, pin: string | undefined): void {
  if (celsius === undefined && pin === undefined) throw new SetupError("only a sensor on a pin can be unplugged");
  if (celsius !== undefined && !(typeof celsius === "number" && celsius >= COLDEST && celsius <= HOTTEST))
    throw new SetupError(`a temperature is ${COLDEST} to ${HOTTEST} °C, not ${celsius}`);
}

/** The processor's own thermometer, and a DS18B20 for each pin that the program looks for one on. */
export class Thermometers {
  /** That of the processor, and of each sensor that has none of its own. */
  celsius = USUAL_CELSIUS;
  /** Whether the program has asked for the processor's. */
  isChipRead = false;
  readonly sensors = new Map<string, Ds18b20>();

  constructor(private readonly clock: Clock) {}

  sensorOn(pin: string): Ds18b20 {
    if (!this.sensors.has(pin)) this.sensors.set(pin, new Ds18b20(this.clock, this.celsius));
    return this.sensors.get(pin)!;
  }

  /** Without a pin, it sets them all. Without a temperature, it unplugs that pin's sensor. */
  set(celsius: number | undefined, pin?: string): void {
    checkCelsius(celsius, pin);
    if (pin === undefined) this.celsius = celsius!;
    for (const sensor of pin === undefined ? this.sensors.values() : [this.sensorOn(pin)]) sensor.celsius = celsius;
  }
}
