/** The plain data that passes between a run and its judge. */

import type { ThrowsClaim } from "../parse/claim.ts";

/** A claim's text, or its error type and part of a message. */
export interface ClaimSpec
  extends Pick<ThrowsClaim, "lead" | "remark" | "informal" | "tentative"> {
  text: string;
  part?: string;
}

/** Why a claim did not hold. */
export interface Refutation {
  message: string;
  actual: string;
  /** The comment that would hold, without its delimiters. */
  fix?: string;
  /** For an informal claim of a value, the parts of it that are not as claimed. */
  wrongParts?: string[];
}

/** News of one claim. A later verdict replaces an earlier one. */
export interface Verdict {
  claim: number;
  /** Absent while the claim has held each time. */
  refutation?: Refutation;
}
