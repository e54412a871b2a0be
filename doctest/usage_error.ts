/** The call was wrong, as opposed to an example. */
export class UsageError extends Error {
  /** The name of the class. */
  override readonly name = "UsageError";
}
