// A thermostat on a 16x2, in German. The pins suit both a Pico and a Nucleo. docs/thermostat.md builds it step by step.
import { connect } from "nematic/char";
import { menu } from "nematic/menu";
import { watchTemperature } from "./parts/ds18b20.js";

const lcd = connect({ rs: B1, e: B10, data: [B13, B14, B15, A8] });
const HEATER = A5;

const degrees = (celsius: number | null): string => `${celsius === null ? "--" : celsius.toFixed(1)}°C`;

const goal = { value: 21, min: 5, max: 30, step: 0.5, format: degrees };
const mode = { value: "Auto", choices: ["Auto", "Frost", "Aus"] };
const margin = { value: 0.5, min: 0.1, max: 2, step: 0.1, format: degrees };
const offset = { value: 0, min: -3, max: 3, step: 0.1, format: degrees };

let room: number | null = null;
let isHeating = false;

function wanted(): number | null {
  return mode.value === "Aus" ? null : mode.value === "Frost" ? 5 : goal.value;
}

function regulate(): void {
  const target = wanted();
  // Without a reading, off is the safe state.
  if (room === null || target === null || room > target + margin.value) isHeating = false;
  else if (room < target - margin.value) isHeating = true;
  digitalWrite(HEATER, isHeating);
}

function drawHome(): void {
  lcd.showAt(0, 0, "Raum", { width: 8 });
  lcd.showAt(8, 0, degrees(room), { align: "right" });
  lcd.showAt(0, 1, isHeating ? "Heizt auf" : "Soll", { width: 9 });
  lcd.showAt(9, 1, mode.value === "Aus" ? "Aus" : degrees(wanted()), { align: "right" });
}

const ui = menu(
  lcd,
  {
    "": { home: drawHome, timeoutMs: 10000, file: "thermostat.json" },
    Soll: goal,
    Betrieb: mode,
    Erweitert: { Schaltabstand: margin, Fühlerabgleich: offset },
  },
  { encoder: [B4, B5], select: B6, backLabel: "Zurück" },
);

watchTemperature(B7, (celsius) => {
  room = celsius === null ? null : celsius + offset.value;
  regulate();
  ui.redraw();
});
