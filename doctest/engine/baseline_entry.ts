/** What a failure is known by in a baseline. */

import { type Failure, splitLines } from "../core/parse/example.ts";
import type { Result, Test } from "../project/test.ts";
import type { Entry } from "./baseline_file.ts";

/** A failure of this run, and the entry that would list it. */
export interface Occurrence {
  failure: Failure;
  entry: Entry;
}

/** The failures of `results`, with those that type errors mask. */
export function occurrences(results: Result[]): Occurrence[] {
  return results.flatMap((result) =>
    [...result.failures, ...result.masked ?? []].map((failure) => (
      { failure, entry: entryOf(result, failure) }
    ))
  );
}

/** The entry that would list a failure of `test`. */
export function entryOf(test: Test, failure: Failure): Entry {
  const cause = causeOf(failure);
  const entry = { example: titleOf(test), cause, code: codeOf(failure, test) };
  return / TS\d/.test(cause) ? { ...entry, ran: true } : entry;
}

/** Whether two entries are of one failure, wherever on its page. */
export function isSameFailure(a: Entry, b: Entry): boolean {
  // The compiler stops guessing at names after some, on whichever pages.
  const plain = ({ cause }: Entry) => cause.replace("TS2552", "TS2304");
  return a.code === b.code && plain(a) === plain(b);
}

/** Whether `entry` has the title of `test`, or text that stands in it. */
export function mayBeOf({ example, code }: Entry, test: Test): boolean {
  const own = plainText([test.example.code]);
  return example === titleOf(test) || own.includes(code) ||
    code.includes(" => ") &&
      own.includes(code.slice(0, code.lastIndexOf(" => ")));
}

/** A test's name without its page's, which depends on the working directory. */
export function titleOf({ name, page }: Test): string {
  return name.slice(page.name.length).replace(/^ (> )?/, "");
}

/** The message is left out: it may hold a time, a path or a line number. */
function causeOf({ cause, message, fault }: Failure): string {
  const [name] = /^(TS\d+|\w*Error|[A-Z]\w+(?=:))/.exec(message) ?? [];
  return [cause ?? "page", name, fault && "in an imported file"]
    .filter(Boolean).join(" ");
}

/** The text that failed, without its margin or its layout. */
function codeOf({ line, sides }: Failure, { example, page }: Test): string {
  const rows = example.code.trimEnd().split("\n");
  const at = line - example.line - 1;
  let parts: string[];
  if (at >= 0 && at < rows.length) {
    // A claim on a line of its own is about the code above it.
    const start = rows.slice(0, at + 1)
      .findLastIndex((row) => /^\s*[^\s/)\]}]/.test(row));
    parts = rows.slice(Math.max(0, start), at + 1);
  } else {
    // A fence looks like any other, so the whole example stands for it.
    parts = example.code
      ? rows
      : [splitLines(page.source.text)[line - 1] ?? ""];
  }
  const [code, claimed] = [plainText(parts), plainText([sides?.claimed ?? ""])];
  return code.includes(claimed) ? code : `${code} => ${claimed}`;
}

function plainText(lines: string[]): string {
  return lines.join(" ").replace(/\s+/g, " ").trim();
}
