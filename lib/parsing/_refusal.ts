/**
 * Why a text is not a number. The readers return this rather than throw: an
 * error's stack trace costs far more than reading does, and an extractor that
 * fails has no use for it.
 */
export type Refusal = "malformed" | "large" | "small";
