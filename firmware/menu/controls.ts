// Buttons and an encoder.
import { cancelInterval, isList, startInterval, watchButton, watchEdges } from "@platform";
import { check } from "../check";
import { warnOfUnknown } from "../check-names";
import { checkPins } from "../check-options";
import type { PinLike } from "../pin";
import type { Stoppers } from "../timers";
import type { Controls } from "./api";

export interface Commands {
  /** Clockwise is positive. */
  _turn(this: void, clicks: number): void;
  /** Down is positive. */
  _nudge(this: void, direction: number): void;
  _select(this: void): void;
  _back(this: void): void;
}

const REPEAT_MS = 100;
/** A held button starts to repeat after this many of those. */
const FIRST_REPEAT = 5;

export function checkControls(controls: Controls): void {
  warnOfUnknown(controls, "up down select back backLabel encoder edgesPerClick activeHigh");
  const { encoder, edgesPerClick } = controls;
  check(encoder === undefined || (isList(encoder) && encoder.length === 2), "encoder", "two pins", encoder);
  check([2, 4].includes(edgesPerClick ?? 4), "edgesPerClick", "2 or 4", edgesPerClick);
  checkPins(controls, ["up", "down", "select", "back", "encoder"], 0, ["encoder"]);
}

/** Each edge of the first pin is half a cycle one way or the other, so a bounce undoes itself. */
function watchEncoder(controls: Controls, pullsUp: boolean, turn: Commands["_turn"]): () => void {
  const halvesInClick = (controls.edgesPerClick ?? 4) / 2;
  let halves = 0;
  let wasHigh: boolean | undefined;
  return watchEdges(controls.encoder!, pullsUp, (isHigh, isOtherHigh) => {
    if (isHigh === wasHigh) return;
    wasHigh = isHigh;
    const direction = isHigh === isOtherHigh ? -1 : 1;
    halves += direction;
    if (Math.abs(halves) < halvesInClick) return;
    halves = 0;
    turn(direction);
  });
}

/** Adds to `stoppers` what lets go of the pins. */
export function watchControls(controls: Controls, commands: Commands, stoppers: Stoppers): void {
  const pullsUp = controls.activeHigh !== true;
  let repeater: unknown;
  const stopRepeating = (): void => {
    if (repeater !== undefined) cancelInterval(repeater);
    repeater = undefined;
  };
  const button = (pin: PinLike | undefined, repeats: boolean, act: () => void): void => {
    if (pin === undefined) return;
    const onLevel = (isHigh: boolean): void => {
      stopRepeating();
      if (isHigh === pullsUp) return;
      let ticks = 0;
      if (repeats) repeater = startInterval(() => (++ticks < FIRST_REPEAT ? undefined : act()), REPEAT_MS);
      act();
    };
    stoppers.push(watchButton(pin, pullsUp, onLevel));
  };
  stoppers.push(stopRepeating);
  button(controls.up, true, () => commands._nudge(-1));
  button(controls.down, true, () => commands._nudge(1));
  button(controls.select, false, commands._select);
  button(controls.back, false, commands._back);
  if (controls.encoder !== undefined) stoppers.push(watchEncoder(controls, pullsUp, commands._turn));
}
