import { FLOATING, type Level } from "../../../sim/lines";
import { create } from "../dom";
import { set, unset } from "../runner";
import { freeKey, takeKey } from "./keys";
import { legend, type Of, type Widget } from "./widget";

const OWN_KEYS = [" ", "Enter"];

export function createPushButton({ pin }: Of<"button">): Widget<"button"> {
  const button = create("button", "push");
  /** It is down while any pointer or key holds it. */
  const holders = new Set<unknown>();
  let pull: Level = FLOATING;

  function hold(holder: unknown, isHolding: boolean): void {
    const wasDown = holders.size > 0;
    if (isHolding) holders.add(holder);
    else holders.delete(holder);
    const isDown = holders.size > 0;
    if (isDown === wasDown) return;
    button.ariaPressed = String(isDown);
    (isDown ? set : unset)(`hold ${pin}`, { type: "hold", pin, isDown, pull });
  }

  const key = takeKey((isDown) => hold("key", isDown));
  Object.assign(button, { ariaLabel: `Button on ${pin}`, ariaPressed: "false", ariaKeyShortcuts: key ?? null });
  button.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    button.setPointerCapture(event.pointerId);
    hold(event.pointerId, true);
  });
  button.addEventListener("lostpointercapture", ({ pointerId }) => hold(pointerId, false));
  // A long touch would open it.
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  for (const type of ["keydown", "keyup"] as const) {
    button.addEventListener(type, (event) => {
      if (!OWN_KEYS.includes(event.key)) return;
      event.preventDefault();
      hold(event.key, type === "keydown");
    });
  }
  button.addEventListener("blur", () => OWN_KEYS.forEach((own) => hold(own, false)));
  // A screen reader clicks with neither a pointer nor a key.
  button.addEventListener("click", ({ detail }) => {
    if (detail === 0) for (const isDown of [true, false]) hold("click", isDown);
  });

  const shownKey = key === undefined ? [] : [create("kbd", "", key.toUpperCase())];
  return {
    element: create("div", "control", button, legend(pin, ...shownKey)),
    update: (state) => void (pull = state.pull),
    close() {
      for (const holder of holders) hold(holder, false);
      if (key !== undefined) freeKey(key);
    },
  };
}
