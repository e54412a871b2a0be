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

const REASONS: Record<string, string> = {
  ENOSPC: "there is no space left on its disk",
  EDQUOT: "its disk quota is used up",
  EROFS: "its file system is read-only",
  EACCES: "there is no permission to write there",
  EPERM: "there is no permission to write there",
  ENOTDIR: "a file is where a folder must be",
};

/** Why the file system refused, if that is what the error is. */
export function systemReason(error: unknown): string | undefined {
  const { code, message } = error as { code?: unknown; message: string };
  if (typeof code !== "string" || !/^E[A-Z]+$/.test(code)) return undefined;
  return REASONS[code] ?? message;
}
