/**
 * What a break throws. It is not an `Error`, because recording a stack trace
 * is most of the cost of a throw.
 */
export class Break {
  // For whoever finds one in a log.
  readonly message =
    "A break on its way to its boundary: rethrow it when isBreak(error)";
}
