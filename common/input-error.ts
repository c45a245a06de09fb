/** A fault in what the user supplied. The message is one line that names the cause. */
export class InputError extends Error {
  override name = "InputError";
}
