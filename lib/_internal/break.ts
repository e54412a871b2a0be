/**
 * What a break throws. It is not an `Error`, because recording a stack trace
 * is most of the cost of a throw.
 */
export class Break {
  // Explains the value to someone who caught and logged it.
  readonly message =
    "A break on its way to its boundary: rethrow it when isBreak(error)";
  /**
   * The first break of the same label, which is the one its boundary accepts.
   * Code that knows this break came from a concurrent branch throws that one.
   */
  readonly first: Break;

  constructor(first?: Break) {
    this.first = first ?? this;
  }
}
