import type { CharacterBus, CharacterWiring } from "../../bus/character";
import { pinPort } from "./pin-port";
import { createPortBus } from "./port-bus";

export function createCharacterBus(wiring: CharacterWiring): CharacterBus {
  return createPortBus(pinPort(wiring));
}
