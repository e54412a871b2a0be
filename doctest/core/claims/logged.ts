/** Compares a claim with what a call of `console.log` printed. */

import { maskLiterals } from "../parse/printed.ts";
import { withoutAside } from "./informal.ts";
import { type Matcher, matches } from "./match.ts";
import { type Inspect, isAbbreviated, tidy } from "./print.ts";

/** One call. In its text every character counts; its values have any layout. */
export interface Logged {
  args: unknown[];
  /** What it printed, with nothing abbreviated. */
  text: string;
  pieces: ({ text: string } | { text: string; value: unknown })[];
}

/** Finds, in what `format` prints for `args`, the ones that are not text. */
export function logged(
  args: unknown[],
  format: (args: unknown[]) => string,
  show: Inspect,
): Logged {
  const pieces: Logged["pieces"] = [];
  let rest = tidy(format(args));
  // From the end, since a format string puts its text first.
  for (const value of args.toReversed()) {
    const text = args.length === 1 ? rest : tidy(format([value]));
    const at = rest.lastIndexOf(text);
    if (at < 0) continue;
    pieces.unshift({ text: rest.slice(at + text.length) });
    pieces.unshift(
      typeof value === "string"
        ? { text }
        : { text: isAbbreviated(text) ? show(value) : text, value },
    );
    rest = rest.slice(0, at);
  }
  pieces.unshift({ text: rest });
  return { args, pieces, text: pieces.map(({ text }) => text).join("") };
}

/** Whether `claim` is what the call printed. */
export function wasLogged(claim: string, call: Logged, how: Matcher): boolean {
  const texts = [""];
  const values: { text: string; value: unknown }[] = [];
  for (const piece of call.pieces) {
    if (!("value" in piece)) texts[texts.length - 1] += piece.text;
    else values.push(piece), texts.push("");
  }
  if (values.length === 0 && unindent(claim) === unindent(call.text)) {
    return claim !== "";
  }
  texts[0] = texts[0].trimStart();
  texts[values.length] = texts[values.length].trimEnd();

  /** Whether the claim, from offset `at`, is text `i` and all that follows. */
  function goesOn(at: number, i: number): boolean {
    if (!claim.startsWith(texts[i], at)) return false;
    const start = at + texts[i].length;
    if (i === values.length) return start === claim.length;
    const last = claim.length -
      (i + 1 < values.length ? 0 : texts[i + 1].length);
    for (let end = last; end > start; end--) {
      if (!claim.startsWith(texts[i + 1], end)) continue;
      const part = claim.slice(start, end);
      const { text, value } = values[i];
      const fits = part === text && !isAbbreviated(text) ||
        part === part.trim() && matches(part, value, how);
      if (fits && goesOn(end, i + 1)) return true;
      if (i + 1 === values.length) break;
    }
    return false;
  }

  return values.length > 0 && goesOn(0, 0) ||
    !!how.informal && listsArguments(claim, call, how);
}

/** People also quote what is logged, put commas in it, or leave out a label. */
function listsArguments(
  claim: string,
  { args, text }: Logged,
  how: Matcher,
): boolean {
  if (matches(claim, text, how) && /^["'`]/.test(claim)) return true;
  if (args.length === 1) {
    return matches(claim, args[0], how) || isSpacedJson(claim, args[0]);
  }
  const isLabelled = args.length === 2 && typeof args[0] === "string" &&
    /[:=>]\s*$/.test(args[0]);
  return matches(asList(claim), args, how) ||
    isLabelled && matches(claim, args[1], how);
}

/** People also put spaces in JSON that was printed with none. */
function isSpacedJson(claim: string, value: unknown): boolean {
  return /^[[{]/.test(claim) &&
    claim.replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1") === value;
}

/** Whether `claim` is what some calls printed: a line each, or in a list. */
export function wereLogged(
  claim: string,
  calls: Logged[],
  how: Matcher,
): boolean {
  if (calls.length <= 1) return calls.some((one) => wasLogged(claim, one, how));
  const texts = calls.map(({ text }) => text);
  const lines = claim.split("\n").map((line) => line.trim());
  const items = calls.map(({ args, text }) =>
    args.length === 1 ? args[0] : text
  );
  return unindent(claim) === unindent(texts.join("\n")) ||
    [" ", ", "].some((separator) => claim === texts.join(separator)) ||
    matches(`[${claim}]`, items, how) ||
    matches(asList(claim), calls.flatMap(({ args }) => args), how) ||
    lines.length === calls.length &&
      lines.every((line, i) =>
        [line, withoutAside(line)].some((one) => wasLogged(one, calls[i], how))
      );
}

/** Values with spaces or commas between them, as an array. */
function asList(claim: string): string {
  const mask = maskLiterals(claim);
  return `[${
    claim.replace(/\s+/g, (space, at) =>
      /[\w#\]}]/.test(mask[at - 1]) && mask[at] !== "#" &&
        /[-\w#[{]/.test(mask[at + space.length])
        ? ", "
        : space)
  }]`;
}

/** The lines after the first may all be indented to stand under it. */
function unindent(text: string): string {
  const [first, ...rest] = text.trim().split("\n").map((row) => row.trimEnd());
  const indent = Math.min(...rest.filter(Boolean).map((r) => r.search(/\S/)));
  return [first, ...rest.map((row) => row.slice(indent))].join("\n");
}
