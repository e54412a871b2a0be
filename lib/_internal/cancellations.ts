/**
 * What `Try` needs to know of cancellation. The concurrency chapter fills it in
 * when it first cancels something, so other programs carry none of that code.
 */
export const cancellations: {
  /** How often code has been told of other work's cancellation. */
  deliveries: number;
  /** How often code has asked a scope that is stopping for its signal. */
  lateSignals: number;
  /**
   * Whether `error` is the cancellation of the code that caught it. `since` is
   * what `deliveries` was when that code started, and `isLate` whether it began
   * by taking the signal of a scope that is stopping.
   */
  isUnwinding?: (error: unknown, since: number, isLate: boolean) => boolean;
} = { deliveries: 0, lateSignals: 0 };
