import type { Cable } from "./cable";
import { Circuit, type Attachment } from "./circuit";
import { SetupError } from "./setup-error";
import { pinName } from "./wire";

function defined(attachment: Attachment): Attachment {
  return Object.fromEntries(Object.entries(attachment).filter(([, value]) => value !== undefined));
}

/** What tells one display from another. */
function identify({ pins, i2cAddress, i2cBus, shiftPins }: Attachment): string {
  return [...[pins?.e, pins?.cs1, shiftPins?.latch].map((pin) => pinName(pin ?? "float")), i2cBus, i2cAddress].join();
}

/** A circuit whose displays come from what the user stated and what the program's `connect` calls tell. */
export class Bench extends Circuit {
  onAttach: ((cable: Cable) => void) | undefined;
  /** Why the program's display could not be attached, if the user's own statement is the cause. */
  conflict: SetupError | undefined;
  private readonly known = new Set<string>();
  private readonly stated: Attachment;

  constructor(stated: Attachment) {
    super();
    this.stated = defined(stated);
    if (this.isWiringStated) this.attach(this.stated);
  }

  override attach(attachment: Attachment): Cable {
    const cable = super.attach(attachment);
    this.onAttach?.(cable);
    return cable;
  }

  /** What the user stated wins. Stated wiring means that there is just the one display. */
  learn(learned: Attachment): void {
    const { pins, i2cAddress, i2cBus, shiftPins, ...kind } = defined(learned);
    try {
      if (this.isWiringStated) {
        const [cable] = this.cables;
        if (this.known.size > 0 || cable.edges > 0) return;
        const replacement = this.attach({ ...kind, ...this.stated });
        this.detach(cable);
        replacement.copyFaults(cable);
      } else if (!this.known.has(identify(learned)))
        this.attach({ ...kind, pins, i2cAddress, i2cBus, shiftPins, ...this.stated });
      this.known.add(identify(learned));
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      // The library will refuse the same options, in its own words.
      if (Object.keys(this.stated).length > 0) this.conflict = error;
    }
  }

  get isWiringStated(): boolean {
    return (this.stated.pins ?? this.stated.i2cAddress ?? this.stated.shiftPins) !== undefined;
  }
}
