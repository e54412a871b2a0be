/** Reads the words with which a comment leads up to a result. */

import { literalLength } from "./literal.ts";
import { readMention, readThrown, type Thrown } from "./throws.ts";

/** A comment that may state a value. */
export interface Stated {
  is: "value";
  /** The words and signs before the value. */
  lead: string;
  /** The value, and whatever follows it. */
  rest: string;
  /** An arrow or a colon says that a result follows. A verb only suggests it. */
  sign: "arrow" | "colon" | "verb" | "none";
  /** The variable that it says it is about. */
  name?: string;
  /** Whether its words are about printing. */
  prints?: boolean;
  awaited?: boolean;
  /** Whether it starts with a label that the code prints. */
  isLabelled?: boolean;
}

const ARROW = /^(?:=+>|-+>|~+>|\^(?= +[-"'[{\d])|[→⇒⟹⟶➔➜➡⮕↦↪]\uFE0F?)\s*/u;
const TICK = /^[✅✓✔]\uFE0F?\s*/u;
const SUBJECT = /(?:(?:it|this|which|now) )?(?:(?:will|should|would) )?/.source;

const PRINTS =
  /(?:console |expected )?outputs?|logs?|logged|prints?|printed|displays?|console|stdout/
    .source;
const GIVES =
  /return value|returns?|results? in|(?:expected )?result|expected|yields?|gives?|produces?|evaluates? to|equals?|becomes?|value|is|be/
    .source;
const LABEL = new RegExp(
  `^${SUBJECT}(?:(${PRINTS})|(resolves? (?:to|with))|${GIVES})(:\\s*|\\s+|$)`,
  "i",
);

const NAMED =
  /^(?:[Nn]ow,? |[Tt]he )?`?([\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\w$]+|\[\d+\])*)`?(?:\s+(?:(?:now |still )?(?:is equal to|is|equals|holds|becomes|remains)|(?:will|would|should)(?: now)? (?:be|equal))(?: now| still)?(:\s*|\s+)|\s*(?:=>|->|→|={1,3}|:)\s*)/u;

/**
 * Splits the text of a comment into its lead and the rest. A label that one of
 * the example's `strings` starts with is text that it prints, and no lead.
 */
export function readWording(
  comment: string,
  strings: string[] = [],
): Stated | Thrown {
  const text = comment.trim();
  // With a space before it, `>` is a comparison.
  const arrow = ARROW.exec(text)?.[0] ?? /^>\s*/.exec(comment)?.[0] ?? "";
  const signs = arrow + (TICK.exec(text.slice(arrow.length))?.[0] ?? "");
  const body = text.slice(signs.length);
  const stated = (lead: string, more: Partial<Stated>): Stated => ({
    is: "value",
    lead: signs + lead,
    rest: body.slice(lead.length),
    sign: arrow ? "arrow" : "none",
    ...more,
  });
  const thrown = readThrown(signs, body);
  if (thrown) return thrown;
  const [named, label] = [arrow ? null : NAMED.exec(body), LABEL.exec(body)];
  const lead = [named?.[0] ?? "", label?.[0] ?? ""]
    .reduce((a, b) => a.length > b.length ? a : b);
  const isPrinted = lead !== "" && !label?.[1] || /^Output:/.test(lead);
  if (isPrinted && strings.some((one) => one.startsWith(lead.trim()))) {
    if (lead.includes(":") || arrow || strings.includes(body)) {
      return stated("", { isLabelled: true });
    }
  }
  if (label && lead === label[0]) {
    const after = ARROW.exec(body.slice(lead.length))?.[0] ?? "";
    const hasColon = after !== "" || label[3].includes(":");
    const isResult = hasColon || !arrow || !!label[1] ||
      /^returns? /i.test(lead) || literalLength(body.slice(lead.length)) > 0;
    if (isResult) {
      const sign = hasColon || arrow ? "colon" : "verb";
      const more = { prints: !!label[1], awaited: !!label[2] };
      return stated(lead + after, { sign, ...more });
    }
  }
  if (named && literalLength(body.slice(lead.length)) > 0) {
    return stated(lead, { name: named[1], sign: "verb" });
  }
  const equals = arrow ? undefined : /^={1,3}\s+/.exec(body)?.[0];
  if (equals) return stated(equals, { sign: "verb" });
  const mention = !arrow && literalLength(body) === 0 && readMention(body);
  return mention ||
    stated(named ? lead : "", named ? { name: named[1], sign: "verb" } : {});
}

/** Whether a sign says that what follows is a result, whatever it looks like. */
export function isSigned({ sign }: Stated): boolean {
  return sign === "arrow" || sign === "colon";
}
