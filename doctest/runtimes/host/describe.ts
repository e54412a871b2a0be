/** Puts whatever was thrown into words. */

import { withoutStacks } from "../../core/claims/print.ts";
import type { Thrown } from "../../core/trace.ts";

type Show = (value: unknown) => string;

/** Describes `error`, with its causes, after `context`. */
export function describe(error: unknown, show: Show, context = ""): Thrown {
  try {
    const { stack } = Object(error);
    return {
      message: context + words(error, show, 0),
      stack: typeof stack === "string" ? stack : "",
    };
  } catch {
    return { message: `${context}A value that cannot be shown`, stack: "" };
  }
}

function words(error: unknown, show: Show, depth: number): string {
  if (!(error instanceof Error)) {
    const shown = withoutStacks(show(error));
    return depth === 0 ? `Uncaught ${shown}` : shown;
  }
  const { name, message, cause, constructor } = error;
  const { errors, error: later, suppressed } = Object(error);
  const reasons = [cause, Array.isArray(errors) ? errors : []].flat();
  if (name === "SuppressedError") reasons.push(later, suppressed);
  const title = name === "Error" && constructor.name || name;
  return [
    refusal(error) ?? (message ? `${title}: ${message}` : title),
    ...reasons.filter((reason) => reason !== undefined && depth < 3)
      .slice(0, 5)
      .map((reason) => `Caused by ${words(reason, show, depth + 1)}`),
  ].join("\n");
}

/** For each of Node's permissions, the runner's flag. */
const PERMISSIONS: Record<string, string> = {
  FileSystemRead: "read",
  FileSystemWrite: "write",
  ChildProcess: "run",
  Net: "net",
};

/** Node does not say what it refused, or names a flag of its own. These are Deno's words. */
function refusal(error: Error): string | undefined {
  const { code, permission, resource } = Object(error);
  const name = code === "ERR_ACCESS_DENIED" && PERMISSIONS[permission];
  if (!name) return;
  return `Error: Requires ${name} access${
    resource ? ` to "${resource}"` : ""
  }` +
    `, run again with the --allow-${name} flag`;
}
