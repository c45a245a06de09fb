import { create, setText } from "../dom";
import { legend, reading, type Of, type Widget } from "./widget";

export function createLamp({ pin }: Of<"lamp">): Widget<"lamp"> {
  const [bulb, output] = [create("div", "bulb"), reading()];
  output.ariaLabel = `Lamp on ${pin}`;
  return {
    element: create("div", "control lamp", bulb, legend(pin), output),
    update({ level }) {
      // The eye sees a dimmed light as brighter than its duty.
      bulb.style.setProperty("--glow", String(Math.sqrt(level)));
      setText(output, level === 0 ? "off" : level === 1 ? "on" : `${Math.round(level * 100)}%`);
    },
  };
}
