import { create, createButton } from "../dom";
import { send } from "../runner";
import { legend, type Of, type Widget } from "./widget";

/** As on the usual encoder, with 20 detents. */
const CLICK_DEGREES = 18;
/** A mouse wheel's notch is at least this long, and is one click. A touchpad's small steps add up to it. */
const WHEEL_PIXELS = 40;
/** Nearer to the middle than this, a pointer has no steady angle. */
const HUB_PIXELS = 8;
const ARROWS: Record<string, number | undefined> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

/** Turns as a pointer goes round the dial. */
function followDrags(dial: HTMLElement, turn: (clicks: number) => void): void {
  let lastDegrees: number | undefined;
  let spareDegrees = 0;

  function move({ clientX, clientY }: PointerEvent): void {
    const { left, top, width, height } = dial.getBoundingClientRect();
    const [x, y] = [clientX - left - width / 2, clientY - top - height / 2];
    const degrees = Math.hypot(x, y) < HUB_PIXELS ? undefined : (Math.atan2(y, x) * 180) / Math.PI;
    if (degrees !== undefined && lastDegrees !== undefined) spareDegrees += ((degrees - lastDegrees + 540) % 360) - 180;
    lastDegrees = degrees;
    const clicks = Math.round(spareDegrees / CLICK_DEGREES);
    spareDegrees -= clicks * CLICK_DEGREES;
    if (clicks !== 0) turn(clicks);
  }

  dial.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    dial.setPointerCapture(event.pointerId);
    [lastDegrees, spareDegrees] = [undefined, 0];
    move(event);
  });
  dial.addEventListener("pointermove", (event) => dial.hasPointerCapture(event.pointerId) && move(event));
}

function followWheel(dial: HTMLElement, turn: (clicks: number) => void): void {
  let pixels = 0;
  const roll = (event: WheelEvent): void => {
    event.preventDefault();
    pixels -= event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_PIXELS);
    if (Math.abs(pixels) < WHEEL_PIXELS) return;
    turn(Math.sign(pixels));
    pixels = 0;
  };
  dial.addEventListener("wheel", roll, { passive: false });
}

export function createKnob({ pins }: Of<"knob">): Widget<"knob"> {
  const cap = create("div", "");
  const dial = create("div", "dial", cap);
  const name = pins.join(" and ");
  let position = 0;

  function turn(clicks: number): void {
    position += clicks;
    cap.style.rotate = `${position * CLICK_DEGREES}deg`;
    dial.ariaValueNow = String(position);
    send({ type: "turn", pins, clicks });
  }

  Object.assign(dial, { role: "spinbutton", tabIndex: 0, ariaLabel: `Knob on ${name}`, ariaValueNow: "0" });
  dial.title = "Drag it round, scroll over it, or use the arrow keys";
  followDrags(dial, turn);
  followWheel(dial, turn);
  dial.addEventListener("keydown", (event) => {
    const clicks = ARROWS[event.key];
    if (clicks === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    turn(clicks);
  });
  const back = createButton("", "−", `Turn ${name} anticlockwise`, () => turn(-1));
  const on = createButton("", "+", `Turn ${name} clockwise`, () => turn(1));
  return { element: create("div", "control knob", create("div", "row", back, dial, on), legend(pins.join(" · "))) };
}
