// The pin interface on Espruino. ../README.md says what each runtime provides.
export { createCanvas, frameOf } from "./canvas";
export { createCharacterBus } from "./character-bus";
export { createGraphicBus } from "./graphic-bus";
export { drivePins, identifyPin, setBacklight, writePin } from "./pins";
export { readBus } from "./read";
export { asciiLength, createBytes, describe, fail, NOT_PLAIN, plainLength, readBytes, unpack } from "./values";
export { cancelInterval, now, startInterval, wait } from "./time";
