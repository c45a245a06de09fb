// One list of a menu, read from its description.
import { keysOf } from "@platform";
import { check, checkRange } from "../check";
import { warnOfUnknown } from "../check-names";
import { toText } from "../text/values";
import type { Action, Heading, Items, Setting } from "./api";
import { checkSetting, isSetting } from "./settings";

/** It has one of an action, a setting and a nested list, or is a plain label. */
export interface Entry {
  _label: string;
  _action?: Action;
  _setting?: Setting<unknown>;
  _level?: Level;
  /** What the view has worked out of the text at the left, of that at the right, and of where that starts. */
  _left?: string;
  _width?: number;
  _right?: string;
  _edge?: number;
  _characters?: string[];
}

export interface Level {
  _heading: Heading;
  _entries: Entry[];
  _parent?: Level;
  _selected: number;
  /** The first entry on the screen. */
  _top: number;
}

/** Deeper than this, a menu is taken to hold itself. */
const DEEPEST = 8;

/** `wayBack` is the entry to leave a list by. Without an action it only lends its label to a list's own `back`. */
export function readLevel(items: Items, name: string, wayBack: Entry, depth: number): Level {
  check(typeof (items ?? 0) === "object", name, "an object of labels", items);
  check(depth <= DEEPEST, name, "menus nested at most " + DEEPEST + " deep", depth);
  const heading = items[""] ?? {};
  check(typeof heading === "object", '""', "an object of options, such as a title", heading);
  warnOfUnknown(heading, "title selected back order home timeoutMs file onclose font");
  const entries: Entry[] = heading.back === undefined ? [] : [{ _label: wayBack._label, _action: heading.back }];
  const level: Level = { _heading: heading, _entries: entries, _selected: 0, _top: 0 };
  const first = heading.order ?? [];
  for (const written of first.concat(keysOf(items).filter((key) => key !== "" && !first.includes(key)))) {
    const item = items[written];
    // In Lua, a key such as 9600 is a number.
    const label = toText(written);
    const entry: Entry = { _label: label };
    if (typeof item === "function") entry._action = item;
    else if (isSetting(item)) checkSetting(label, (entry._setting = item));
    else if (item !== undefined) (entry._level = readLevel(item as Items, label, wayBack, depth + 1))._parent = level;
    entries.push(entry);
  }
  const canLeave = depth > 0 || (heading.home ?? heading.onclose) !== undefined;
  if (wayBack._action !== undefined && heading.back === undefined && canLeave) entries.push(wayBack);
  check(entries.length > 0, name, "at least one entry", 0);
  level._selected = checkRange("selected", heading.selected ?? 0, 0, entries.length - 1);
  return level;
}
