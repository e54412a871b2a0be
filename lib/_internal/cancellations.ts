/**
 * What `Try` needs to know of cancellation. The concurrency chapter fills it in
 * when it first cancels something, so other programs carry none of that code.
 */
export const cancellations: {
  /** How often code has been told of other work's cancellation. */
  deliveries: number;
  /**
   * Whether `error` is the cancellation of the code that caught it. `since` is
   * what `deliveries` was when that code started.
   */
  isUnwinding?: (error: unknown, since: number) => boolean;
} = { deliveries: 0 };
