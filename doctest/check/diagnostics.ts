/** Reads what `deno check` printed. */

/** One complaint of the compiler, or the error that kept it from running. */
export interface Diagnostic {
  /** Such as `TS2322`. Absent when Deno stopped before the compiler ran. */
  code?: string;
  message: string;
  at?: { url: string; line: number; column: number };
}

const HEAD = /^(?:error: )?(TS\d+) \[ERROR\]: /;
const PLACE = /^ {4}at (\S.*):(\d+):(\d+)$/;

/** The diagnostics in the standard error of a failed `deno check`. */
export function parseDiagnostics(stderr: string): Diagnostic[] {
  // What is indented after its code is a remark on the diagnostic before it.
  const sections = stderr.split(/^(?=TS\d+ \[ERROR\]: (?! {4})|error: )/m)
    .filter((section) =>
      (HEAD.test(section) || section.startsWith("error: ")) &&
      !section.startsWith("error: Type checking failed")
    );
  return sections.length > 0
    ? sections.map(parseSection)
    : [{ message: `The type check failed: ${stderr.trim()}` }];
}

function parseSection(section: string): Diagnostic {
  const code = HEAD.exec(section)?.[1];
  const lines = section.replace(HEAD, "").replace(/^error: /, "").split("\n");
  const end = lines.findIndex((line) => PLACE.test(line));
  if (end < 0) {
    const message = lines.join("\n").replace(/\nFound \d+ errors\.\s*$/, "");
    return { code, message: message.trim() };
  }
  const [, url, line, column] = PLACE.exec(lines[end])!;
  // The quoted source and its underline are of a generated file.
  const text = lines.slice(0, end).filter((line, i) =>
    i === 0 || !/^\s*\d* \|/.test(line)
  );
  while (text.length > 1 && text.at(-1)!.trim() === "") text.pop();
  if (text.length > 2 && /^\s*[~^]+\s*$/.test(text.at(-1)!)) text.length -= 2;
  return {
    code,
    message: text.join("\n").trim(),
    at: { url, line: Number(line), column: Number(column) },
  };
}
