// What sending to either runtime has in common.
import { InputError } from "../common/input-error";

/** Called with the number of bytes that have just been sent. */
export type Progress = (bytes: number) => void;
/** Called with a sentence for the user. */
export type Tell = (note: string) => void;

export interface Reporter {
  startProgress(totalBytes: number): Progress;
  tell: Tell;
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function damagedInTransit(): InputError {
  return new InputError(
    "the board's checksum differs, so what it received was dropped; try again, perhaps with another cable",
  );
}
