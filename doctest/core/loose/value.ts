/** Tells a stated value from the remark after it, and both from prose. */

import { withoutAside } from "../claims/informal.ts";
import { type Container, parseShape, type Shape } from "../parse/shape.ts";
import { asExpression } from "../parse/syntax.ts";
import { isList, isLiteral, isType, literalLength } from "./literal.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { isSigned, type Stated } from "./wording.ts";

/** `vague` is a result in words, which cannot be compared. Prose is nothing. */
export type Value = { text: string; remark: string } | "vague" | undefined;

/** The start of a remark that cannot be more of the value. */
const ASIDE = new RegExp(
  [
    /[;.,!]?\s*$/u,
    /[;.,!]?\s+(?:\(|\/[/*]|<-|[←#✓]|\p{Extended_Pictographic})/u,
    /[;.,!]?\s+(?:--?|[–—]) +[^\d\s]/u,
    /\s*[（，。；]/u,
    /[;.,:]\s+`?\p{L}/u,
    /\s+(?:because|since|as expected|(?:now|here|again|too)\W*$)/u,
  ].map(({ source }) => `^${source}`).join("|"),
  "u",
);

/** Words by which an author says that a value is one of several, or not all. */
const HEDGE =
  /^\W*(or|about|returns?|logs?)\b|\b(e\.g|for instance|example|etc|random(ly)?|var(y|ies)|(may|might|could) (be|differ)|depend(s|ing)|possibl[ey]|probably|approx\w*|roughly|similar|not guaranteed|any order|time ?zone|after \S+ ?(ms|(milli)?seconds?))\b/i;

/** Words after a value that put it at another time, or in another case. */
const CONDITION =
  /^\s+(if|when|whenever|unless|after|once|twice|every|each|then|and|later|immediately|\d+ times)\b/i;

/** Words that describe a result, and are seldom one. */
const DESCRIPTION =
  /\b(an?|the|of|with|for|to|from|as|by|that|between|in|and|or|is|no|not|same|some|one|two|new|random\w*|copy|current|empty|objects?|arrays?|instance|function|schema|string|number|values?|elements?|items?|promise|timestamp|waits|nothing|above|below|see|depends)\b/i;

/** Text with a figure and no prose, such as `11:45`, `$2.50`, `v2` or `3 / 4`. */
const FIGURES = /^(?=.*\d)(?:\S+|[^\p{L}\n]+(?:[AP]M)?)$/u;

const TYPE_WORD =
  /^(string|number|boolean|bigint|symbol|function|object|([\w$]+\.)*[A-Z$][\w$]*)$/;

/** Reads what follows a comment's lead. `prints` if it may be about output. */
export function readValue(
  stated: Stated,
  words: Vocabulary,
  prints: boolean,
): Value {
  const { sign, rest } = stated;
  const signed = isSigned(stated);
  const near = /^(?:[≈~] ?|approx(?:imately|\.)? |about )(-?\d+\.\d+)(.*)/s
    .exec(rest);
  if (near) return { text: `${near[1]}...`, remark: near[2] };
  // In "2 + 3 = 5" the working is a remark that comes first.
  const worked = /^[-(\d][-+*/%^()\d. ×÷]*[-+*/%^×÷][-+*/%^()\d. ×÷]* = (.*)/s
    .exec(rest);
  if (worked && isLiteral(worked[1])) return { text: worked[1], remark: "" };
  // In a sentence, backticks quote code and make no string.
  const [, code, after] = /^`([^`\n]+)`(.*)/s.exec(rest) ?? [];
  if (sign === "verb" && code && isLiteral(code)) {
    return readValue({ ...stated, rest: code + after }, words, prints);
  }
  const length = literalLength(rest);
  if (length === 0) return readWords(stated, words, prints);
  // "1. Sort them" is a step, "0: off" a legend, and backticks quote code.
  if (sign === "none" && /^\d+[.:)]\s+\S|^`/.test(rest)) return;
  const [text, remark] = [rest.slice(0, length), rest.slice(length)];
  const whole = { text: rest, remark: "" };
  const vague = signed ? "vague" : undefined;
  if (isType(text) || /^\s*[|&]\s/.test(remark)) return vague;
  if (hasPlaceholder(parseShape(text), words)) return vague;
  // "Logs 'a' then `2`."
  const listed = rest.replace(/,? (?:and |then )+/g, ", ").replace(/\.$/, "")
    .replace(/`(\d+)`/g, "$1");
  if (prints && isList(listed)) return { text: listed, remark: "" };
  if (prints && isLinesWithRemarks(rest)) return whole;
  if (ASIDE.test(remark) && !isList(rest)) {
    return HEDGE.test(remark) ? "vague" : { text, remark };
  }
  if (signed && (isList(rest) || isExpression(rest))) return whole;
  // A quote inside a string is often not escaped.
  if (/^(["']).*\1$/s.test(rest) && /^\w/.test(remark)) return whole;
  if ((prints || signed) && words.echoes(rest)) return whole;
  if (prints && !stated.name && FIGURES.test(rest)) return whole;
  if (HEDGE.test(remark) || CONDITION.test(remark)) {
    return stated.prints ? "vague" : vague;
  }
  if (signed) return /^\s+\p{L}/u.test(remark) ? { text, remark } : whole;
}

/** Text that is no literal is a string without quotes, or an expression. */
function readWords(stated: Stated, words: Vocabulary, prints: boolean): Value {
  const { sign, lead, rest } = stated;
  const [, text, remark = ""] =
    /^(.*?)(\s+\([^()]*\)|\s+\/\/ .*|;|\s+[✅✓✔].*)?$/su.exec(rest)!;
  const isEchoed = words.echoes(text);
  if (!isSigned(stated)) {
    // "Log errors" says what to do, and not what comes of it.
    if (/^(log|print|display|output|return) $/i.test(lead)) return;
    const isText = prints || sign === "verb" && !/\s/.test(text);
    if (sign === "none" && words.isReworded(text)) return { text, remark };
    const isOutput = prints && !stated.name && looksPrinted(text, words);
    return isEchoed && isText || isOutput ? { text, remark } : undefined;
  }
  // A bare arrow waits for `--update`.
  if (rest === "") return lead === "=>" ? { text, remark } : undefined;
  if (isEchoed || /^\w*Error: /.test(text)) return { text, remark };
  if (HEDGE.test(remark) || isType(text) || words.types.has(text)) {
    return "vague";
  }
  if (/^(any|unknown|never|void|nothing)$/.test(text)) return "vague";
  const isDescribed = /\s/.test(text) && !isExpression(text) &&
    (DESCRIPTION.test(text) || HEDGE.test(text)) &&
    !(prints && words.share(text) > 0.5) && !words.startsAlike(text);
  return isDescribed ? "vague" : { text, remark };
}

/** Whether unmarked words are output, though the code's strings lack some of them. */
function looksPrinted(text: string, { strings }: Vocabulary): boolean {
  if (FIGURES.test(text) && !text.startsWith("@")) return true;
  if (DESCRIPTION.test(text)) return false;
  const [first] = /^\p{Lu}\p{L}+(?=[,:!]? )/u.exec(text) ?? [];
  if (first) return strings.some((one) => one.startsWith(first));
  // A name, a path or an address, but not "Sorted" or "TODO".
  return /^(\p{Lu}\p{Ll}+(?<!ed|ing|s|Error|Debug|Done|Ok)|\/?\w+([./_=@]\w+)+)$/u
    .test(text);
}

/** Whether each of several lines is a literal, with perhaps a remark after it. */
function isLinesWithRemarks(text: string): boolean {
  const lines = text.split("\n").map((line) => line.trim());
  return lines.length > 1 &&
    lines.every((line) => isLiteral(withoutAside(line)));
}

function isExpression(text: string): boolean {
  return asExpression(text, "ts", true) !== undefined;
}

/** Whether a member is a word that stands for some value, as in `[user1]`. */
function hasPlaceholder(shape: Shape, words: Vocabulary): boolean {
  const isKnown = (text: string) =>
    isLiteral(text) || TYPE_WORD.test(text) || words.echoes(text) ||
    /^[[<]|^\w*Error: |^$/.test(text) ||
    isExpression(text) &&
      (/^[^a-z]/.test(text) || words.names.has(/^[\w$]*/.exec(text)![0]));
  const isVague = ({ is, members }: Container) =>
    members.some(({ key, value }) =>
      key?.text.startsWith("[Symbol") ||
      (value.is === "leaf"
        // In `{ id, name }` the words are keys.
        ? !isKnown(value.text) &&
          (!!key || is === "list" || !/^[\w$]+$/.test(value.text))
        : hasPlaceholder(value, words))
    );
  return "members" in shape && isVague(shape);
}
