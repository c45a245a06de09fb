import { wait } from "@platform";
import type { CharacterBus } from "../bus/character";
import { CLEAR_CLOCKS, ENTRY_MODE_SET, SET_DDRAM_ADDRESS } from "./instructions";
import type { State } from "./state";

/** Sends an instruction to every controller, and returns when they are done. Clear and home, the lowest two, are slow. */
export function broadcast(lcd: State, code: number): void {
  for (const bus of lcd._buses) bus.command(code);
  if (code < ENTRY_MODE_SET) wait(CLEAR_CLOCKS / lcd._clockKHz);
}

/** Puts ROM or CGRAM codes into DDRAM as they are. */
export function sendCodes(bus: CharacterBus, address: number, codes: string): void {
  bus.data(codes, SET_DDRAM_ADDRESS + address);
  bus.remember(address, codes);
}
