/** Things to do at set board times. Those of one time keep the order in which they were planned. */
export class Timeline {
  /** When the first is due. */
  nextNs = Infinity;
  private readonly planned: { ns: number; act: () => void }[] = [];

  /** Returns `ns`. */
  at(ns: number, act: () => void): number {
    this.planned.splice(this.planned.findLastIndex((other) => other.ns <= ns) + 1, 0, { ns, act });
    this.nextNs = this.planned[0].ns;
    return ns;
  }

  /** Does the first, which may plan more. */
  runNext(): void {
    const { act } = this.planned.shift()!;
    this.nextNs = this.planned[0]?.ns ?? Infinity;
    act();
  }
}
