import type { CharacterBus, CharacterWiring } from "../../bus/character";
import { pinPort } from "./pin-port";
import { createPortBus } from "./port-bus";
import { bitBandAddresses } from "./thumb";
import { ThumbCharacterBus } from "./thumb-character-bus";

export function createCharacterBus(wiring: CharacterWiring): CharacterBus {
  const addresses = bitBandAddresses([wiring.e, wiring.rs].concat(wiring.data), wiring);
  return addresses ? new ThumbCharacterBus(addresses) : createPortBus(pinPort(wiring));
}
