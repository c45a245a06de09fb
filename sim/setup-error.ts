/** The simulator was asked for something impossible. The message is one line that names the cause. */
export class SetupError extends Error {
  override name = "SetupError";
}
