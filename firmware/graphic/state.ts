import type { Bytes } from "../bus/bytes";
import type { GraphicBus } from "../bus/graphic";
import type { Stoppers } from "../timers";
import type { GraphicDisplay, Options } from "./api";

/** What the driver remembers of a display. The build shortens each name that starts with an underscore. */
export interface State extends GraphicDisplay {
  _bus: GraphicBus;
  _frame: Bytes;
  _gapUs: number;
  /** The last instruction of each of these two kinds. */
  _power: number;
  _startLine: number;
  _options: Options;
  _name: string;
  /** What `close` must stop. nematic/selftest adds to it. */
  stoppers: Stoppers;
}
