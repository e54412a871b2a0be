/** Finds where a block leaves something out, and fills that in. */

import type { File } from "@babel/types";
import { FILLER, type Syntax } from "../parse/example.ts";
import { parseModule, type Tree, walk } from "../parse/syntax.ts";
import { type Fragment, surrounded } from "./enclose.ts";

const GAP = "it has a gap (...)";

/** Spread syntax has its operand right after the dots. */
const DOTS = /\.\.\.(?![\w$[({#])|…|(?<=^\s*)\.(?=\s*$)/gm;

/** Words where a value must be: `key: <your API key>`. */
const PLACEHOLDER = /(?<=[:=(,] ?)<\w+(?:[ _-]\w+)+>(?=[,;)]|[ \t]*$)/gm;

/** Every comment. */
export const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/** The start of a comment that stands for code. */
const OMITS = /^\W*?(\.\.\.|…|omit|snip\b|rest of\b)|\bomitted\b/i;

/** Whether a comment in `code` says that it is not all there. */
export function saysItOmits(code: string): boolean {
  return (code.match(COMMENT) ?? []).some((text) => OMITS.test(text));
}

/** The block, filled in, if it has a gap. `bare` is its code without comments and literals. */
export function withGapsFilled(
  code: string,
  bare: string,
  syntax: Syntax,
  { file, error }: Tree,
): Fragment | undefined {
  const gaps = [...bare.matchAll(error ? DOTS : /(?<=^\s*)\.\.\.(?=\s*$)/gm)];
  if (gaps.length > 0) {
    return { reason: GAP, whole: filled(code, syntax, gaps) };
  }
  if (file) return;
  // With nothing but a comment where an expression must be, the comment is a gap.
  const comments = [...code.matchAll(COMMENT)].filter(({ 0: text, index }) =>
    index >= error.at || code.slice(index + text.length, error.at).trim() === ""
  );
  const placeholders = [...bare.matchAll(PLACEHOLDER)];
  const whole =
    comments[0]?.index < error.at && filled(code, syntax, comments) ||
    placeholders.length > 0 && filled(code, syntax, placeholders) ||
    saysItOmits(code) && closed(code, bare, syntax);
  return whole ? { reason: GAP, whole } : undefined;
}

/** The code with something of any type in each gap, if it then parses. */
function filled(
  code: string,
  syntax: Syntax,
  gaps: RegExpExecArray[],
): string | undefined {
  const reach = (text: string) =>
    Math.max(...[syntax, "tsx" as const].map((one) => {
      const { file, error } = parseModule(text, one);
      return file ? Infinity : error.at - text.length;
    }));
  const whole = gaps.reduce((text, { 0: dots, index }) => {
    const at = index + text.length - code.length;
    const lines = dots.replace(/[^\n]/g, "");
    return [`...${FILLER}`, `${FILLER};`, FILLER, "   "]
      .map((filler) =>
        text.slice(0, at) + filler + lines + text.slice(at + dots.length)
      )
      .reduce((best, one) => reach(one) > reach(best) ? one : best);
  }, code);
  return reach(whole) === Infinity ? whole : surrounded(whole, true)?.whole;
}

/** An excerpt with its open brackets closed, if it then parses. */
function closed(
  code: string,
  bare: string,
  syntax: Syntax,
): string | undefined {
  const closers: string[] = [];
  for (const [bracket] of bare.matchAll(/[()[\]{}]/g)) {
    const kind = "([{".indexOf(bracket);
    if (kind < 0) closers.shift();
    else closers.unshift(")]}"[kind]);
  }
  const whole = `${code.trimEnd()}\n${closers.join("")}\n`;
  return parseModule(whole, syntax).file && whole;
}

/** Whether a comment stands for members of an object or a list, or for arguments. */
export function hasElision({ program, comments }: File): boolean {
  const paths = comments?.length ? walk(program) : [];
  return (comments ?? []).some(({ value, start, end }) => {
    const holder = paths.findLast(({ node }) =>
      node.start! < start! && end! < node.end!
    )?.node;
    if (
      !holder ||
      !/^(Object|Array|Call|New)Expression$|^(ClassBody|TSInterfaceBody|TSTypeLiteral)$/
        .test(holder.type)
    ) {
      return false;
    }
    const { properties, elements, members, body, arguments: args } = Object(
      holder,
    );
    return OMITS.test(value) ||
      (properties ?? elements ?? members ?? body ?? args).length === 0;
  });
}
