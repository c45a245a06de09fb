/** A fixed number of readings, the oldest first, in the runtime's own form. A gap is NaN. */
export interface Series {
  readonly isSeries: true;
}

export interface Range {
  _min: number;
  _max: number;
}

/** Where a series is drawn. Readings beyond the range stay at its ends. */
export interface Trace extends Range {
  _left: number;
  /** The columns from one reading to the next, which may be a fraction. */
  _step: number;
  /** The row of `_min`. */
  _bottom: number;
  /** How many rows higher `_max` is. */
  _rise: number;
  /** Whether any reading is beyond the range. */
  _overflows: boolean;
}
