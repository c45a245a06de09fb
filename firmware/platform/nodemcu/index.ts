// The pin interface on NodeMCU. The shared code is type-checked against this and against Espruino's.
export { createCanvas, frameOf } from "./canvas";
export { createCharacterBus } from "./character-bus";
export { createGraphicBus } from "./graphic-bus";
export { drivePins, identifyPin, sensePin, setBacklight, writePin, writePins } from "./pins";
export { isI2c, readI2c, timeI2cByte, writeI2c, writeI2cNibbles } from "./i2c";
export { readBus } from "./read";
export { changedSpan, createBytes, describe, fail, log, NOT_ASCII, NOT_PLAIN, readBytes, unpack } from "./values";
export { cancelInterval, now, startInterval, wait } from "./time";
