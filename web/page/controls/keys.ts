// Gives each button a key of the keyboard.
const KEYS = [..."1234567890qwertyuiopasdfghjklzxcvbnm"];
const FIELDS = 'textarea, select, input[type="text"], input[type="number"]';

type Hold = (isDown: boolean) => void;

const holders = new Map<string, Hold>();
/** By the place of the key, since what it types may change while it is down. */
const held = new Map<string, Hold>();

/** Returns the first free key, if there is one. */
export function takeKey(hold: Hold): string | undefined {
  const key = KEYS.find((name) => !holders.has(name));
  if (key !== undefined) holders.set(key, hold);
  return key;
}

export function freeKey(key: string): void {
  holders.delete(key);
}

function release(code: string): void {
  held.get(code)?.(false);
  held.delete(code);
}

addEventListener("keydown", (event) => {
  const { code, key, target, ctrlKey, metaKey, altKey } = event;
  if (ctrlKey || metaKey || altKey || (target instanceof Element && target.matches(FIELDS))) return;
  // Some layouts have their digits behind Shift.
  const hold = holders.get(/^Digit(\d)$/.exec(code)?.[1] ?? key.toLowerCase());
  if (!hold) return;
  event.preventDefault();
  if (!held.has(code)) hold(true);
  held.set(code, hold);
});
addEventListener("keyup", ({ code }) => release(code));
addEventListener("blur", () => [...held.keys()].forEach(release));
