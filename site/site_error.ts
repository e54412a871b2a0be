import { UsageError } from "../doctest/core/usage_error.ts";

/** A fault in the project or its settings: its message is all the author needs. */
export class SiteError extends Error {
  override readonly name = "SiteError";
  /** 1 for a fault in the pages, and 2 for one in the settings. */
  readonly exitCode: number;

  constructor(message: string, exitCode = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** Whether an error is the project's fault, and so needs no stack trace. */
export function isExpected(error: unknown): error is Error {
  return error instanceof SiteError || error instanceof UsageError;
}

/** What to tell the author about an error. */
export function describe(error: unknown): string {
  return isExpected(error)
    ? error.message
    : (error as Error | undefined)?.stack ?? String(error);
}
