import { knownFailures } from "./_consists_of.ts";

/** Whether `error` is how a client that drops the signal's reason stops. */
export function saysAborted(error: unknown): boolean {
  const { name, message, code, cause } = Object(error);
  if (cause !== undefined || knownFailures.has(error as object)) return false;
  // The second is the body of a `node:http` response.
  return /^(Abort|Cancel|Cancell?ed)Error$/.test(name) ||
    (code === "ECONNRESET" && message === "aborted");
}
