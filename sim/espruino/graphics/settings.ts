// The methods of Graphics that read and change its settings.
import { emptyBox } from "../../../firmware/drawing/surface";
import { orientationOf, setClip, viewHeight, viewWidth } from "../../../firmware/drawing/view";
import { toColor, toInteger } from "./arguments";
import { type Method, realmObject, resetState } from "./state";

export const settingMethods: Record<string, Method> = {
  getWidth: ({ surface }) => viewWidth(surface),
  getHeight: ({ surface }) => viewHeight(surface),
  getBPP: () => 1,
  getColor: ({ surface }) => surface.color,
  getBgColor: ({ surface }) => surface.background,
  toColor: ({ host }, red, green, blue) => toColor(host, red, green, blue),
  setColor({ host, surface, instance }, red, green, blue) {
    surface.color = toColor(host, red, green, blue) & 1;
    return instance;
  },
  setBgColor({ host, surface, instance }, red, green, blue) {
    surface.background = toColor(host, red, green, blue) & 1;
    return instance;
  },
  setRotation({ surface, instance }, quarterTurns, reflect) {
    surface.orientation = orientationOf(toInteger(quarterTurns), Boolean(reflect));
    return instance;
  },
  setClipRect({ surface, instance }, x1, y1, x2, y2) {
    setClip(surface, toInteger(x1), toInteger(y1), toInteger(x2), toInteger(y2));
    return instance;
  },
  getModified({ host, surface }, reset) {
    const box = { ...surface.modified };
    if (reset) surface.modified = emptyBox();
    return box.x1 <= box.x2 ? realmObject(host, box) : undefined;
  },
  reset(state) {
    resetState(state);
    return state.instance;
  },
};
