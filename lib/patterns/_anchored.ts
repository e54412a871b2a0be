/**
 * Runs `regExp` against the whole of a string. It works on a copy, so the
 * original's `lastIndex` is neither read nor moved.
 */
export function anchored(
  { source, flags }: RegExp,
): (value: unknown) => RegExpExecArray | null {
  // `^` and `$` would also match at line ends under the m flag.
  const copy = new RegExp(
    `(?:${source})(?![^])`,
    flags.includes("y") ? flags : `${flags}y`,
  );
  return (value) => {
    copy.lastIndex = 0;
    return typeof value === "string" ? copy.exec(value) : null;
  };
}
