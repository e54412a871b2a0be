/** The version in `deno.json` and `package.json`. */
export const VERSION = "0.1.0";

/** The oldest Deno that the runner itself works on. */
export const OLDEST_DENO = "2.5";

/** Compares two versions such as `2.10.1` and `2.8`. */
export function isAtLeast(version: string, least: string): boolean {
  const [[major, minor], [leastMajor, leastMinor]] = [version, least]
    .map((text) => text.split(".").map((part) => parseInt(part)));
  return major > leastMajor || major === leastMajor && minor >= leastMinor;
}

/** What to tell the user of a Deno that is too old, if this one is. */
export function tooOld(version: string): string | undefined {
  if (isAtLeast(version, OLDEST_DENO)) return;
  return `Cannot run on Deno ${version}: install ${OLDEST_DENO} or later, ` +
    "with deno upgrade or npm install --save-dev deno";
}
