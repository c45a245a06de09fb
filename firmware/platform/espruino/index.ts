// The pin interface on Espruino. ../contract.d.ts says what each runtime provides.
export { createCanvas, frameOf } from "./canvas";
export { createCharacterBus, openPinStream } from "./character-bus";
export { createGraphicBus } from "./graphic-bus";
export { drivePins, identifyPin, sensePin, setBacklight, writePin, writePins } from "./pins";
export { isI2c, readI2c, writeI2c, writeI2cNibbles } from "./i2c";
export { readBus } from "./read";
export { changedSpan, createBytes, describe, fail, log, NOT_ASCII, NOT_PLAIN, readBytes, unpack } from "./values";
export { cancelInterval, measureUnit, now, startInterval, wait } from "./time";
