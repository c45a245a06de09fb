import type { Bytes } from "../../bus/bytes";
import type { GraphicBus, GraphicWiring } from "../../bus/graphic";
import { createPortableGraphicBus } from "./portable-graphic-bus";
import { bitBandAddresses } from "./thumb";
import { ThumbGraphicBus } from "./thumb-graphic-bus";

export function createGraphicBus(wiring: GraphicWiring, frame: Bytes): GraphicBus {
  const addresses = bitBandAddresses([wiring.e].concat(wiring.data, wiring.rs, wiring.cs), wiring);
  // The machine code selects several controllers at once. When RAM is fragmented, a frame may not be in one piece.
  return addresses && !wiring.csCodes && E.getAddressOf(frame, true)
    ? new ThumbGraphicBus(addresses, wiring.cs.length, !!wiring.csActiveLow)
    : createPortableGraphicBus(wiring);
}
