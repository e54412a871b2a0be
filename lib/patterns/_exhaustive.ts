// The type of `exhaustive`. No run-time code.

/** Not callable, so that the compiler's error shows what is `Missing`. */
export interface MissingCase<Missing> {
  readonly missing: Missing;
}

/** `Finish` once nothing is missing. */
export type Exhaustive<Missing, Finish> = [Missing] extends [never] ? Finish
  : MissingCase<Missing>;
