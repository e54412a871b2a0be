/** Tells a stated value from the remark after it, and both from prose. */

import { DATE, ISO_DATE } from "../judge/informal.ts";
import { maskLiterals, splitLiterals } from "../parse/printed.ts";
import { closingOf, leavesOf, parseShape } from "../parse/shape.ts";
import type { Stated } from "./wording.ts";

/** What the code around a comment says of its meaning. */
export interface Setting {
  /** Whether the statement prints. */
  prints: boolean;
  /** The text of the example's strings. */
  strings: string;
  /** The names that the example mentions. */
  names: Set<string>;
  isExpression(text: string): boolean;
}

/** `vague` is a result in words, which cannot be compared. Prose is nothing. */
export type Value = { text: string; remark: string } | "vague" | undefined;

const SCALAR =
  /^(?:[-+]?(?:0[xob][\da-f_]+n?|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:\.\.\.|…)?(?:e[-+]?\d+)?n?|Infinity)|true|false|null|undefined|NaN|Invalid Date)(?![\w$])/i;

/** What may stand before the bracket that opens a value. */
const OPENER =
  /^(?:\[Object: null prototype\] |(?:Map|Set|Array|\w+Array) ?(?:\(\d+\))? ?(?=[[{])|[A-Z][\w$]* (?=\{)|new [\w$.]+(?=\()|(?:Map|Set|Date|\w*Array|\w*Error)(?=\())?(?=[[{])|^(?:new [\w$.]+|Map|Set|Date|\w*Array|\w*Error)(?=\()/;

/** A remark that punctuation sets off. */
const ASIDE =
  /^(?:[;.,!]?\s*$|[;.,!]?\s+(?:\(|\/\/|\/\*|<-|[←#]|\p{Extended_Pictographic}|[✓✔]|(?:--?|[–—]) +[^\d\s])|[;.,:]\s+`?\p{L}|\s+(?:because|since)\b)/u;

/** Words by which an author says that the value is one of several. */
const HEDGE =
  /\b(e\.g|i\.e\. one|for (example|instance)|example|or|etc|random(ly)?|var(y|ies)|may|might|could|depend(s|ing)|possibl[ey]|probably|approx\w*|about|roughly|similar|not guaranteed|any order|current|time ?zone)\b/i;

/** Words after a value that put it at another time, or in another case. */
const CONDITIONAL =
  /^\W*(if|when|whenever|unless|after|once|twice|every|each|then|and|on|in|for|later|immediately|\d+ times)\b/i;

const DESCRIPTION =
  /\b(an?|the|of|with|for|to|from|as|that|between|in|and|or|no|not|same|some|one|two|new|random\w*|copy|current|empty|objects?|arrays?|instance|function|schema|string|number|values?|elements?|items?|promise|timestamp|waits|nothing|above|below|see|depends)\b/i;

const TYPE_WORD =
  /^(string|number|boolean|bigint|symbol|function|object|[A-Z][\w$]*)$/;

/** Reads what follows a comment's lead. */
export function readValue(stated: Stated, setting: Setting): Value {
  const { sign, rest } = stated;
  const isSigned = sign === "arrow" || sign === "colon";
  const near = /^(?:[≈~] ?|approx(?:imately|\.)? |about )(-?\d+\.\d+)(.*)/s
    .exec(rest);
  if (near) return { text: `${near[1]}...`, remark: near[2] };
  const length = literalLength(rest);
  if (length === 0) return readWords(stated, setting);
  const [text, remark] = [rest.slice(0, length), rest.slice(length)];
  // "1. Sort them" is a step, and "0: off" a legend.
  if (sign === "none" && /^\d+[.:)]\s+\S/.test(rest)) return;
  const vague = isSigned ? "vague" : undefined;
  if (isType(text) || /^\s*[|&]\s/.test(remark)) return vague;
  if (hasPlaceholder(text, setting)) return vague;
  const isList = remark !== "" && isListOfLiterals(rest);
  if (ASIDE.test(remark) && !isList) {
    return HEDGE.test(remark) ? "vague" : { text, remark };
  }
  const prints = setting.prints || stated.prints;
  if (isList && (prints || isSigned)) return { text: rest, remark: "" };
  if (isSigned && setting.isExpression(rest)) return { text: rest, remark: "" };
  if (isFromStrings(rest, setting) && (prints || isSigned)) {
    return { text: rest, remark: "" };
  }
  if (HEDGE.test(remark) || CONDITIONAL.test(remark)) {
    return sign === "none" ? undefined : vague ?? (prints ? "vague" : vague);
  }
  if (!isSigned) return;
  return /^\s+\p{L}/u.test(remark)
    ? { text, remark }
    : { text: rest, remark: "" };
}

/** How long the literal is that starts `text`, if one does. */
export function literalLength(text: string): number {
  const simple = DATE.exec(text) ?? ISO_DATE.exec(text) ?? SCALAR.exec(text);
  if (simple) {
    return /^(TRUE|True|False|FALSE|Null|NULL|Undefined)/.test(text)
      ? 0
      : simple[0].length;
  }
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

/** Text that is no literal is a string without quotes, or an expression. */
function readWords(stated: Stated, setting: Setting): Value {
  const { sign, rest } = stated;
  const prints = setting.prints || stated.prints;
  const [, text, remark = ""] = /^(.*?)(\s+\([^()]*\)|\s+\/\/ .*|;)?$/s.exec(
    rest,
  )!;
  const isEchoed = isFromStrings(text, setting);
  if (sign === "none") {
    return setting.prints && isEchoed ? { text, remark } : undefined;
  }
  if (sign === "verb") {
    const isText = isEchoed && (prints || !/\s/.test(text));
    return isText ? { text, remark } : undefined;
  }
  if (rest === "") return sign === "arrow" ? { text, remark } : undefined;
  if (isEchoed) return { text, remark };
  if (HEDGE.test(remark) || isType(text)) return "vague";
  if (/^(any|unknown|never|void|nothing)$/.test(text)) return "vague";
  const isDescribed = /\s/.test(text) && !setting.isExpression(text) &&
    (DESCRIPTION.test(text) || HEDGE.test(text)) &&
    !(prints && isMostlyFromStrings(text, setting));
  return isDescribed ? "vague" : { text, remark };
}

function wordsOf(text: string): string[] {
  return text.match(/\p{Lu}?\p{Ll}+|\p{L}+/gu) ?? [];
}

/** Whether each word of `text` is in one of the example's strings. */
function isFromStrings(text: string, setting: Setting): boolean {
  return shareFromStrings(text, setting) === 1;
}

function isMostlyFromStrings(text: string, setting: Setting): boolean {
  return shareFromStrings(text, setting) > 0.5;
}

function shareFromStrings(text: string, { strings }: Setting): number {
  const lower = (word: string) => word.toLowerCase();
  const known = new Set(wordsOf(strings).map(lower));
  const words = wordsOf(text).map(lower);
  return words.filter((word) => known.has(word)).length / words.length;
}

function isListOfLiterals(text: string): boolean {
  for (let rest = text; rest !== "";) {
    const length = literalLength(rest);
    const gap = /^(,\s*|\s+|$)/.exec(rest.slice(length));
    if (length === 0 || !gap) return false;
    rest = rest.slice(length + gap[0].length);
  }
  return true;
}

/** Whether it can only be a type: a union, a generic, or members with `;`. */
function isType(text: string): boolean {
  return /\s\|\s|\w<[^<>]*[\w#\]}>]>|\w\[\]|\w\?:|\w;\s*[\w#}]|\breadonly /
    .test(maskLiterals(text));
}

/** Whether a member is a word that stands for some value, as in `[user1]`. */
function hasPlaceholder(text: string, setting: Setting): boolean {
  const shape = parseShape(text);
  return "members" in shape &&
    leavesOf(shape).some((leaf) =>
      literalLength(leaf) !== leaf.length && !TYPE_WORD.test(leaf) &&
      !setting.strings.includes(leaf) && !/^[[<]|^\w*Error: |^$/.test(leaf) &&
      !(setting.isExpression(leaf) &&
        (/^[^a-z]/.test(leaf) || setting.names.has(/^[\w$]*/.exec(leaf)![0])))
    );
}
