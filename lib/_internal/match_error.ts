import { quote } from "./quote.ts";

/**
 * Thrown when a value fits none of the cases it was given to.
 *
 * @example
 * ```ts
 * import { MatchError, None, Some } from "scalinata";
 *
 * const error = new MatchError({ kind: "oval", radii: [1, 2] });
 * error.value; // => { kind: "oval", radii: [1, 2] }
 *
 * const quoted = (value: unknown) => new MatchError(value).message.split(": no case")[0];
 * quoted(error.value); // => 'Cannot match { kind: "oval", radii: [1, 2] }'
 * quoted([Some(1), None]); // => "Cannot match [Some(1), None]"
 * quoted(new Set([1, 2])); // => "Cannot match Set [1, 2]"
 * quoted([{}, new Error("lost")]); // => "Cannot match [{}, Error: lost]"
 *
 * // Only two levels are shown, so that a cycle or a large tree stays short.
 * quoted({ a: { b: { c: 1 } } }); // => "Cannot match { a: { b: … } }"
 * quoted(Some([[1]])); // => "Cannot match Some([…])"
 * ```
 */
export class MatchError extends Error {
  /** The name of the class. */
  override readonly name = "MatchError";
  /** The value that nothing matched. */
  readonly value: unknown;

  /** Makes the error for `value`, which its message quotes. */
  constructor(value: unknown) {
    super(
      `Cannot match ${quote(value)}: no case fits it. ` +
        "Add a case for it, or a fallback",
    );
    this.value = value;
  }
}
