import type { Failure, Span } from "../../../doctest/core/parse/mod.ts";
import type { Source } from "../../../doctest/core/program/mod.ts";

/** A claim that was judged, at its place in the example's own code. */
export interface Mark extends Span {
  /** Absent if it held. */
  failure?: string;
  /** Whether the compiler judged it, and not a run. */
  isType?: true;
  /** The type, for a `^?` that only asks. */
  answer?: string;
}

/** What pressing Run comes to. */
export interface Result {
  passed: boolean;
  /** The verdict, for the reader. */
  words: string;
  marks: Mark[];
  printed: string;
}

/** Lower than any line of the block that is being judged. */
const EARLIER = -1e6;

/** `source`, with its own lines counted from 1 and told from the earlier ones. */
export function numbered<T extends Source>(source: T, line = 0): T {
  const { previous } = source;
  return { ...source, line, previous: previous && numbered(previous, EARLIER) };
}

/** A failure of a `numbered` source, with its place. */
export function placed({ line, message }: Omit<Failure, "column">): string {
  const place = line < 0
    ? `Line ${line - EARLIER} of an earlier block`
    : `Line ${line}`;
  return `${place}: ${message}`;
}
