/** Finds where a literal ends, in text that goes on after it. */

import { DATE, ISO_DATE } from "../claims/informal.ts";
import { maskLiterals, splitLiterals } from "../parse/printed.ts";
import { closingOf } from "../parse/shape.ts";

const SCALAR =
  /^(?:[-+]?(?:0[xob][\da-fA-F_]+n?|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:\.\.\.|…)?(?:[eE][-+]?\d+)?n?|Infinity)|true|false|null|undefined|NaN|Invalid Date)(?![\w$])/;

/** What may stand before the bracket that opens a value. */
const OPENER = new RegExp(
  [
    /\[Object: null prototype\] (?=\{)/,
    /(?:Map|Set|\w*Array) ?(?:\(\d+\))? ?(?=[[{])/,
    /[A-Z][\w$]* (?=\{)/,
    /(?:new [\w$.]+|Map|Set|Date|\w*Array|\w*Error)(?=\()/,
    // In brackets, an exclamation mark starts an order to a highlighter.
    /(?=\{|\[(?!!))/,
  ].map(({ source }) => `^${source}`).join("|"),
);

/** How long the literal is that starts `text`. Zero if none does. */
export function literalLength(text: string): number {
  const simple = DATE.exec(text) ?? ISO_DATE.exec(text) ?? SCALAR.exec(text);
  if (simple) return simple[0].length;
  const template = /^`[^`]*`/.exec(text);
  if (template) return template[0].length;
  const [before, literal] = splitLiterals(text);
  if (before === "" && literal) {
    if (!literal.startsWith("/")) return literal.length;
    // A path such as /usr/bin starts like a regular expression.
    const flags = /^[dgimsuvy]*(?![\w/.?#-])/.exec(text.slice(literal.length));
    return flags ? literal.length + flags[0].length : 0;
  }
  const open = OPENER.exec(text)?.[0].length;
  if (open === undefined) return 0;
  return (closingOf(maskLiterals(text), open) ?? -1) + 1;
}

/** Whether all of `text` is one literal. */
export function isLiteral(text: string): boolean {
  return text !== "" && literalLength(text) === text.length;
}

/** Whether `text` is several literals, with commas or spaces between. */
export function isList(text: string): boolean {
  for (let rest = text; rest !== "";) {
    const length = literalLength(rest);
    const gap = /^(,\s*|\s+|$)/.exec(rest.slice(length));
    if (length === 0 || !gap) return false;
    rest = rest.slice(length + gap[0].length);
  }
  return text !== "" && !isLiteral(text);
}

/** Whether it can only be a type: a union, a generic, or members with `;`. */
export function isType(text: string): boolean {
  return /^`.*\$\{/.test(text) ||
    /^\(\w+\??: .*\) =>|\s\|\s|\w<[^<>]*[\w#\]}>.]>|[\w}]\[\]|\w\?:|\w;\s*[\w#}]|\breadonly /
      .test(maskLiterals(text));
}
