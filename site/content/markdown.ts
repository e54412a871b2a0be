/** Writes code into Markdown so that none of it is taken for markup. */

function ticksAround(code: string, least: number): string {
  const runs = code.match(/`+/g) ?? [];
  return "`".repeat(
    runs.reduce((n, run) => Math.max(n, run.length + 1), least),
  );
}

/** `code` within a line. */
export function codeSpan(code: string): string {
  const ticks = ticksAround(code, 1);
  const gap = ticks.length > 1 ? " " : "";
  return ticks + gap + code.replace(/\s*\n\s*/g, " ") + gap + ticks;
}

/** `code` as a block. */
export function fenced(code: string, info: string): string {
  const ticks = ticksAround(code, 3);
  return `${ticks}${info}\n${code.trimEnd()}\n${ticks}`;
}

/** A block of code that is shown for reference and is not an example. */
export function listing(code: string, language = "ts"): string {
  return fenced(code, `${language} ignore listing`);
}
