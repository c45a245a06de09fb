// The datasheets only name their colours. These shades are model-chosen.
import { findModule } from "../../catalogue";
import { decodePart } from "../../catalogue/decode-part";
import type { Backlight, Glass, Part } from "../../catalogue/part";

export type Colour = [red: number, green: number, blue: number];
/** What a part number tells of a module's looks. */
type Finish = Pick<Part, "glass" | "backlight">;

interface Shades {
  ground: Colour;
  /** A dot that is off still shows faintly. */
  off: Colour;
  on: Colour;
}

const USUAL_GLASS: Glass = { type: "STN", colour: "yellow-green" };
const WHITE: Colour = [255, 255, 255];
const OFF_DOT_SHARE = 0.08;
const LIGHTS: Record<NonNullable<Backlight["colour"]>, Colour> = {
  amber: [255, 180, 50],
  blue: [110, 165, 255],
  green: [110, 240, 120],
  red: [255, 85, 70],
  white: [240, 247, 255],
  "yellow-green": [205, 240, 60],
};
/** The ground by room light, what the glass lets through of a backlight, and the ink. */
const POSITIVE: Record<"yellow-green" | "grey" | "plain", Record<"room" | "filter" | "ink", Colour>> = {
  "yellow-green": { room: [150, 168, 84], filter: [220, 232, 150], ink: [24, 42, 24] },
  grey: { room: [150, 162, 156], filter: [205, 220, 215], ink: [26, 38, 84] },
  plain: { room: [168, 174, 166], filter: [238, 238, 230], ink: [20, 22, 28] },
};
const NEGATIVE: Record<"blue" | "plain", Record<"room" | "filter" | "ink", Colour>> = {
  blue: { room: [14, 22, 72], filter: [30, 70, 220], ink: [48, 60, 112] },
  plain: { room: [14, 15, 18], filter: [30, 32, 42], ink: [56, 60, 60] },
};

export function mix(from: Colour, to: Colour, share: number): Colour {
  return from.map((value, index) => Math.round(value + (to[index] - value) * share)) as Colour;
}

function through(filter: Colour, light: Colour): Colour {
  return filter.map((value, index) => (value * light[index]) / WHITE[index]) as Colour;
}

/** `part` is what the user called the module, which may be a full number. */
export function finishOf(module: string, part = module): Finish {
  return findModule(module) ? decodePart(part) : {};
}

/** `level` is the backlight's, from 0 to 1. */
export function shadesOf({ glass = USUAL_GLASS, backlight }: Finish, level: number): Shades {
  const light = LIGHTS[backlight?.colour ?? (glass.colour === "yellow-green" ? "yellow-green" : "white")];
  // The eye sees a dimmed light as brighter than its duty.
  const glow = backlight?.type === "none" ? 0 : Math.sqrt(Math.min(Math.max(level, 0), 1));
  const isNegative = glass.isNegative ?? glass.colour === "blue";
  const { room, filter, ink } = isNegative
    ? NEGATIVE[glass.colour === "blue" ? "blue" : "plain"]
    : POSITIVE[glass.colour === "blue" ? "grey" : (glass.colour ?? "plain")];
  const ground = mix(room, through(filter, light), glow);
  const on = isNegative ? mix(ink, light, glow) : ink;
  return { ground, off: mix(ground, on, OFF_DOT_SHARE), on };
}
