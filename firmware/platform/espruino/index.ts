export { byteMapper, createAlphabet } from "./alphabet";
export { setBacklight } from "./backlight";
export { splitBits } from "./bits";
export { acceptFonts, createCanvas, frameOf, toLatin1, useWrapping } from "./canvas";
export { createCharacterBus } from "./character-bus";
export { narrow, replaceBeyondAscii } from "./characters";
export { nibbleMapper, shiftWriter } from "./expander";
export { createGraphicBus } from "./graphic-bus";
export { heedsAnswers, isI2c, isI2cSetUp, nameI2c, readI2c, scanI2c, timeI2cByte, writeI2c } from "./i2c";
export { pinPort } from "./pin-port";
export { drivePins, identifyPin, sensePin, writePin, writePins } from "./pins";
export { createPortBus } from "./port-bus";
export { readBus } from "./read";
export { readSettings, writeSettings } from "./settings";
export { createSeries, drawSeries, meanOf, rangeOf, setReading, shiftSeries } from "./series";
export { cancelInterval, now, startInterval, wait } from "./time";
export {
  createBytes,
  describe,
  fail,
  fromBase64,
  globals,
  isList,
  keysOf,
  lengthOf,
  log,
  textOf,
  readBytes,
  fromCodes,
  unloadParts,
} from "./values";
export { watchButton, watchEdges } from "./watches";

export type Checked = import("../platform").Implements<typeof import("./index")>;
