/** Reads a claimed value as nested lists and records, which may have gaps. */

import { maskLiterals, outsideLiterals } from "./printed.ts";

/** A claimed value, or a part of one. */
export type Shape =
  | { is: "gap" | "leaf"; text: string }
  | Container;

/** `[…]` or `{…}`, after a label such as `Map(2)` or `Point`. */
export interface Container {
  is: "list" | "record";
  text: string;
  label: string;
  members: Member[];
}

/** A member of a list or a set, or the `key: value` or `key => value` of one. */
export interface Member {
  key?: Shape;
  value: Shape;
}

const DOTS = /\.\.\.|…/;

/** Below this, a part is compared as it prints. */
const DEEPEST = 50;

const LABEL =
  /^(?:\[(?:Object|Module): null prototype\]|(?!new\b|await\b)[\p{ID_Start}$_][\p{ID_Continue}$]* ?(?:\(\d+\))?)?\s*(?=[[{])/u;

/** Whether a claim has dots that stand for something. */
export function hasDots(text: string): boolean {
  return DOTS.test(outsideLiterals(text));
}

/** What is not a list or a record is a leaf, so this never fails. */
export function parseShape(written: string, depth = 0): Shape {
  const text = written.trim();
  if (text === "..." || text === "…") return { is: "gap", text };
  const leaf: Shape = { is: "leaf", text };
  if (depth === DEEPEST) return leaf;
  const mask = maskLiterals(text);
  const open = LABEL.exec(mask)?.[0].length;
  if (open === undefined || closingOf(mask, open) !== text.length - 1) {
    return leaf;
  }
  const label = text.slice(0, open).trim();
  const is = text[open] === "[" ? "list" : "record";
  // `rows[0]` is an expression, and `[Function: f]` is how a function prints.
  const isIndex = is === "list" && /^[^\p{Lu}]/u.test(label);
  if (isIndex || /^\[(Function|class |AsyncFunction|Circular)/.test(text)) {
    return leaf;
  }
  const items = splitAt(withoutComments(text.slice(open + 1, -1)), /,/y);
  if (items.at(-1)!.trim() === "") items.pop();
  if (items.some((item) => /^\s*\.\.\.[\p{L}_$([]/u.test(item))) return leaf;
  const members = items.map((item): Member => {
    const [key, ...rest] = splitAt(item, /:|=>/y, 2);
    return is === "record" && rest.length > 0
      ? {
        key: parseShape(key, depth + 1),
        value: parseShape(rest[0], depth + 1),
      }
      : { value: parseShape(item, depth + 1) };
  });
  return { is, text, label, members };
}

/** The texts of the values in a shape that have no members of their own. */
export function leavesOf(shape: Shape): string[] {
  if (!("members" in shape)) return shape.is === "leaf" ? [shape.text] : [];
  const isMap = shape.label.startsWith("Map");
  return shape.members.flatMap(({ key, value }) => [
    ...key && isMap ? leavesOf(key) : [],
    ...leavesOf(value),
  ]);
}

/** Where the bracket at `open` closes, in text whose literals are masked. */
export function closingOf(mask: string, open: number): number | undefined {
  let depth = 0;
  for (let at = open; at < mask.length; at++) {
    if ("([{".includes(mask[at])) depth++;
    else if (")]}".includes(mask[at]) && --depth === 0) return at;
  }
}

/** Splits at a sticky `separator`, outside all brackets and literals. */
function splitAt(text: string, separator: RegExp, most = Infinity): string[] {
  const mask = maskLiterals(text);
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0; at < mask.length && pieces.length < most - 1; at++) {
    if ("([{".includes(mask[at])) at = closingOf(mask, at) ?? mask.length;
    separator.lastIndex = at;
    if (!separator.test(mask)) continue;
    pieces.push(text.slice(start, at));
    start = separator.lastIndex;
  }
  return [...pieces, text.slice(start)];
}

function withoutComments(text: string): string {
  const comments = maskLiterals(text).matchAll(/(?<=^|\s)\/\/.*|\/\*.*?\*\//g);
  return [...comments].reduceRight(
    (rest, { 0: comment, index }) =>
      rest.slice(0, index) + rest.slice(index + comment.length),
    text,
  );
}
