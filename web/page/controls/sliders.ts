import { COLDEST, HOTTEST } from "../../../sim/parts/thermometers";
import { create, setText } from "../dom";
import { isCaughtUp, set, unset } from "../runner";
import { legend, reading, type Of, type Widget } from "./widget";

interface Scale {
  min: number;
  max: number;
  step: number;
  words(value: number): string;
}

const FRACTION: Scale = { min: 0, max: 1, step: 0.01, words: (value) => value.toFixed(2) };
const CELSIUS: Scale = { min: COLDEST, max: HOTTEST, step: 0.5, words: (value) => `${value.toFixed(1)} °C` };

function createRange(
  title: HTMLElement,
  label: string,
  { words, ...limits }: Scale,
  onInput: (value: number) => void,
): { element: HTMLElement; follow(value: number | undefined): void } {
  const input = Object.assign(create("input", ""), { type: "range", ariaLabel: label }, limits);
  const output = reading();
  let shown: number | undefined = NaN;

  function show(value: number | undefined): void {
    shown = value;
    setText(output, (input.ariaValueText = value === undefined ? "Unplugged" : words(value)));
    input.style.setProperty("--share", String((input.valueAsNumber - limits.min) / (limits.max - limits.min)));
  }

  input.addEventListener("input", () => {
    show(input.valueAsNumber);
    onInput(input.valueAsNumber);
  });
  title.append(output);
  return {
    element: create("div", "control wide", title, input),
    follow(value) {
      // An older frame would pull the slider back from under the user's hand.
      if (value === shown || !(isCaughtUp() || Number.isNaN(shown))) return;
      if (value !== undefined) input.valueAsNumber = value;
      show(value);
    },
  };
}

export function createSlider({ pin }: Of<"slider">): Widget<"slider"> {
  const title = legend(pin, create("span", "note", "analogue"));
  const range = createRange(title, `Analogue input ${pin}`, FRACTION, (fraction) =>
    set(`slide ${pin}`, { type: "slide", pin, fraction }),
  );
  return { element: range.element, update: ({ level }) => range.follow(level) };
}

/** For a pin that the program now uses in another way. */
export function releaseSlider(pin: string): void {
  unset(`slide ${pin}`, { type: "slide", pin, fraction: undefined });
}

export function createThermometer({ pin }: Of<"thermometer">): Widget<"thermometer"> {
  const title = legend(pin ?? "Chip", create("span", "note", pin ? "DS18B20" : "temperature"));
  const range = createRange(title, `Temperature ${pin ? `on ${pin}` : "of the chip"}`, CELSIUS, (celsius) =>
    set(`temperature ${pin}`, { type: "temperature", pin, celsius }),
  );
  range.element.classList.add("thermometer");
  return { element: range.element, update: ({ celsius }) => range.follow(celsius) };
}
