/** Reads the ways in which a comment says that its statement throws. */

/** A comment that says its statement throws. */
export interface Thrown {
  is: "throws";
  /** The words and signs before the error's type. */
  lead: string;
  type: string;
  part: string;
  remark: string;
  /** Whether a verb says so, and not only an error's name. */
  isSaid: boolean;
  /** Whether it only allows for an error. */
  tentative?: boolean;
  awaited?: boolean;
}

const CROSS = /^[❌✗✘💥🚫]\uFE0F?\s*/u;

const VERB =
  /^(?:(?:it|this|which|now) )?(?:(?:also|still) )?(?:(?:will|should|would) )?(?:@?throws?|raises?|(rejects?)|(fails?|errors?)(?= with))(?: with)?(?::\s*|\s+|(?=[.!]*$|[.!,]+\s))(?:an? |new )?/i;

const ERROR = /^`?((?:[A-Z][\w$]*\.)*(?:[A-Z][\w$]*)?(?:Error|Exception))\b`?/;
const CLASS = /^`?(\p{Lu}[\w$]*(?:\.[A-Za-z][\w$]*)*)`?/u;
const CONDITION = /^\W*(if|when|unless|on|for|in|otherwise|only|after)\b/i;

/** An error that the compiler gives, and the run does not. */
const COMPILER =
  /\b(not assignable|(on|of) type ['"`]|TS ?\d{4}|[Cc]ompil|[Tt]ype error|TypeScript|(Property|Type|Cannot assign to|Cannot find name) '|Expected \d+ arg)/;

/** Reads `text`, which follows the signs `before`, if it says so outright. */
export function readThrown(before: string, text: string): Thrown | undefined {
  const cross = CROSS.exec(text)?.[0] ?? "";
  const verb = VERB.exec(text.slice(cross.length));
  const opening = cross +
    (verb?.[0] ?? /^(Uncaught )?/.exec(text.slice(cross.length))![0]);
  const after = text.slice(opening.length);
  const fails = !!verb?.[2];
  const [named = "", type = ""] = ERROR.exec(after) ??
    (verb && /^(?:error|exception)\b()/i.exec(after)) ??
    (verb && !fails ? CLASS.exec(after) : null) ?? [];
  const rest = after.slice(named.length);
  const thrown: Thrown = {
    is: "throws",
    lead: before + opening,
    type,
    ...readMessage(rest, !named && !!verb?.[0].includes(":")),
    isSaid: opening !== "",
    awaited: !!verb?.[1],
  };
  const allowed = { ...thrown, part: "", tentative: true };
  if (
    COMPILER.test(after) && /^(Type)?(Error)?$|^(Compil|TS|TypeS)/.test(type)
  ) return;
  // A cross may as well mean bad style, or a result that reports a failure.
  if (!verb && cross) return type && thrown.part ? thrown : allowed;
  if (!verb) {
    if (!type || !/^:|^!?($|\s*\()/.test(rest)) return;
    return type === "Error" && !thrown.part && !before ? allowed : thrown;
  }
  if (CONDITION.test(rest) || fails) return type ? allowed : undefined;
  const isPlain = named || thrown.part ||
    /^\W*$|^\W*(because|since|as)\b|^\W*\(|^!/.test(rest);
  return isPlain ? thrown : undefined;
}

/** A sentence such as "here an error is thrown" allows for one. */
export function readMention(text: string): Thrown | undefined {
  const mentions =
    /\b(will (\w+ ){0,2}throw|(is|error) thrown|throws an error)\b|^(\w+|(rejects|throws) .*)Error\b/i
      .test(text);
  if (!mentions || /\b(not|never|no|without)\b|n't/i.test(text)) return;
  const blank = { lead: "", type: "", part: "", remark: "" };
  return { is: "throws", ...blank, isSaid: true, tentative: true };
}

/** A message follows a colon or stands in quotes. Anything else is a remark. */
function readMessage(
  rest: string,
  isMessage: boolean,
): { part: string; remark: string } {
  const quoted =
    /^\s*(?:[:(,]|with(?: the)?(?: message)?:?)?\s*(["'`])(.*)\1\)?(\.?|\s+[(\-–—].*)$/s
      .exec(rest);
  const plain = isMessage ? rest : /^:(.*)/s.exec(rest)?.[1];
  const message = quoted?.[2] ?? plain;
  if (message === undefined) return { part: "", remark: rest };
  const [, part, aside = ""] = /^(.*?)(\s+\([^()]*\))?$/s.exec(message.trim())!;
  // It may be cut short, and a structure is rarely quoted as it prints.
  return {
    part: part.split(/\.\.\.|…|^[[{]/)[0].replace(/[.\s]+$/, ""),
    remark: quoted ? quoted[3] : aside,
  };
}
