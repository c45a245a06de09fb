import { cancelInterval, startInterval } from "@platform";
import type { CharacterDisplay } from "../char/api";
import { check, checkRange } from "../check";
import type { GraphicDisplay } from "../graphic/api";
import type { Cells } from "../layout/api";
import { removeFrom, stopAll, type Stoppers } from "../timers";
import type { Controls, Items, Menu, Setting } from "./api";
import { characterView } from "./character-view";
import { checkControls, watchControls } from "./controls";
import { graphicView } from "./graphic-view";
import { readLevel, type Level } from "./level";
import { keepInFile } from "./saved";
import { isEditable, setValue, stepped } from "./settings";

const BACK_LABEL = "< Back";
const TICK_MS = 300;
/** A long label rests for this many ticks at each end. */
const REST_TICKS = 3;
const DAY_MS = 86400000;
const MOST_STEPS = 1e6;

type Host = Cells & GraphicDisplay & { closeMenu?: () => void };

/** Shows a menu on either kind of display, in place of any that is there. */
export function menu(display: CharacterDisplay | GraphicDisplay, items: Items, controls?: Controls): Menu {
  const host = display as unknown as Host;
  check((host ?? {}).stoppers !== undefined, "display", "what connect returns", typeof display);
  if (controls !== undefined) checkControls(controls);
  const hasWayBack = controls !== undefined && controls.back === undefined;
  const wayBack = { _label: (controls ?? {}).backLabel ?? BACK_LABEL, _action: hasWayBack ? () => back() : undefined };
  const root = readLevel(items, "items", wayBack, 0);
  const { home, timeoutMs, file, onclose, font } = root._heading;
  if (timeoutMs !== undefined) checkRange("timeoutMs", timeoutMs, TICK_MS, DAY_MS);
  check(file === undefined || (typeof file === "string" && file !== ""), "file", "a file's name", file);
  if (host.closeMenu !== undefined) host.closeMenu();

  const view = host.flip === undefined ? characterView(host) : graphicView(host, font);
  const save = file === undefined ? () => {} : keepInFile(root, file);
  const stoppers: Stoppers = [];
  /** The list that is shown. There is none at home, or once the menu is closed. */
  let level: Level | undefined;
  let isClosed = false;
  /** The setting that is being edited, and what its value was. */
  let edited: Setting<unknown> | undefined;
  let before: unknown;
  /** How many steps of the selected label are out of sight. */
  let overflow = 0;
  /** An action may have drawn a screen of its own, which stays until the next input. */
  let isCovered = false;
  let quietTicks = 0;
  let ticker: unknown;

  const stopTicking = (): void => {
    if (ticker !== undefined) cancelInterval(ticker);
    ticker = undefined;
  };

  /** Those of the home screen, or of an action's, would run on over the next screen. */
  const stopMarquees = (): void => {
    for (const running of (host.marquees ?? []).slice()) running.handle.stop();
  };

  const draw = (isWhole: boolean): void => {
    if (level === undefined) return;
    const shift = overflow > 0 ? (quietTicks % (overflow + 2 * REST_TICKS)) - REST_TICKS + 1 : 0;
    if (isCovered) isWhole = true;
    if (isWhole) stopMarquees();
    // A `format` that throws leaves the screen half drawn, and must not stop the timeout.
    isCovered = true;
    if (timeoutMs !== undefined) ticker = ticker ?? startInterval(tick, TICK_MS);
    overflow = view(level, edited !== undefined, shift > 0 ? Math.min(shift, overflow) : 0, isWhole);
    isCovered = false;
    if (overflow > 0) ticker = ticker ?? startInterval(tick, TICK_MS);
    else if (timeoutMs === undefined) stopTicking();
  };

  /** Draws after an input. */
  const show = (isWhole: boolean): void => {
    stopTicking();
    quietTicks = 0;
    draw(isWhole);
  };

  /** Shows the value, and saves a finished edit, even if `onchange` throws. */
  const change = (setting: Setting<unknown>, value: unknown): void => {
    try {
      setValue(setting, value);
    } finally {
      if (edited === undefined) finish();
      else show(false);
    }
  };

  /** It draws everything, since `onchange` may have changed other values. */
  function finish(): void {
    edited = undefined;
    save();
    show(true);
  }

  /** Ends any edit, and goes to a list, or else home. */
  const goTo = (next: Level | undefined): void => {
    edited = undefined;
    level = next;
    if (next !== undefined) return show(true);
    stopTicking();
    save();
    if (isClosed) return;
    stopMarquees();
    if (host.flip === undefined) host.show([]);
    else host.clear();
    home!();
  };

  const letGo = (): void => {
    isClosed = true;
    host.closeMenu = undefined;
    removeFrom(host.stoppers, close);
    stopAll(stoppers);
    goTo(undefined);
  };

  function close(): void {
    if (isClosed) return;
    letGo();
    if (onclose !== undefined) onclose();
  }

  const leave = (): void => (home === undefined ? close() : goTo(undefined));

  function tick(): void {
    if (++quietTicks * TICK_MS >= (timeoutMs ?? Infinity)) leave();
    else if (overflow > 0) draw(false);
    else if (timeoutMs === undefined) stopTicking();
  }

  const enter = (next: Level): void => {
    next._selected = next._heading.selected ?? 0;
    next._top = 0;
    goTo(next);
  };

  const move = (steps: number): void => {
    if (level === undefined) return isClosed ? undefined : enter(root);
    if (edited !== undefined) return change(edited, stepped(edited, steps));
    const count = level._entries.length;
    level._selected = (((level._selected + steps) % count) + count) % count;
    show(false);
  };

  const select = (): void => {
    if (level === undefined) return move(0);
    const { _action: action, _level: nested, _setting: setting } = level._entries[level._selected];
    if (nested !== undefined) return enter(nested);
    if (action !== undefined) {
      isCovered = true;
      overflow = quietTicks = 0;
      action();
      save();
    } else if (edited !== undefined || setting === undefined || !isEditable(setting)) finish();
    else if (typeof setting.value === "boolean") change(setting, !setting.value);
    else {
      edited = setting;
      before = setting.value;
      show(false);
    }
  };

  function back(): void {
    if (level === undefined) return;
    const setting = edited;
    edited = undefined;
    if (setting !== undefined) change(setting, before);
    else if (level._heading.back !== undefined) level._heading.back();
    else if (level._parent !== undefined) goTo(level._parent);
    else if ((home ?? onclose) !== undefined) leave();
    else show(false);
  }

  // The menu that takes this one's place keeps the screen, which `onclose` might give to yet another.
  host.closeMenu = letGo;
  host.stoppers.push(close);
  if (controls !== undefined) {
    // The up button goes up the list, and also raises a value.
    const nudge = (direction: number): void => move(edited === undefined ? direction : -direction);
    watchControls(controls, { _turn: move, _nudge: nudge, _select: select, _back: back }, stoppers);
  }
  if (home === undefined) enter(root);
  else home();
  return {
    move: (steps) => move(checkRange("steps", steps, -MOST_STEPS, MOST_STEPS)),
    select: () => select(),
    back: () => back(),
    redraw: () => (level !== undefined ? draw(true) : isClosed ? undefined : void home!()),
    close: () => close(),
  };
}
