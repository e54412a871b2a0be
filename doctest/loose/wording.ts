/** Reads the words with which a comment leads up to a result. */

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
}

/** A comment that says its statement throws. */
export interface Thrown {
  is: "throws";
  lead: string;
  type: string;
  part: string;
  remark: string;
  /** Whether a verb says so, and not only an error's name. */
  isSaid: boolean;
  tentative?: boolean;
  awaited?: boolean;
}

const ARROW = /^(?:=+>|-+>|~+>|[→⇒⟹⟶➔➜➡⮕↦↪]\uFE0F?)\s*/u;
const TICK = /^[✅✓✔]\uFE0F?\s*/u;
const CROSS = /^(?:[❌✗✘💥🚫])\uFE0F?\s*/u;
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

const THROWS = new RegExp(
  `^${SUBJECT}(?:@?throws?|raises?|(rejects?)|(fails?|errors?)(?= with))` +
    `(?: with)?(?::\\s*|\\s+|(?=[.!]*$))(?:an? |new )?`,
  "i",
);
const ERROR = /^`?((?:[A-Z][\w$]*\.)*(?:[A-Z][\w$]*)?(?:Error|Exception))\b`?/;
const CLASS = /^`?(\p{Lu}[\w$]*(?:\.[A-Za-z][\w$]*)*)`?/u;
const CONDITION = /^\W*(if|when|unless|on|for|in|otherwise|only|after)\b/i;
const COMPILER =
  /\b(not assignable|on type|of type|TS ?\d{4}|compil|type ?error\b(?<!TypeError)|TypeScript|Expected \d+ arg|read-?only property\.)/i;

/** Splits the text of a comment into its lead and the rest. */
export function readWording(comment: string): Stated | Thrown {
  const text = comment.trim();
  // With a space before it, `>` is a comparison.
  const arrow = ARROW.exec(text)?.[0] ?? /^>\s*/.exec(comment)?.[0] ?? "";
  let lead = arrow + (TICK.exec(text.slice(arrow.length))?.[0] ?? "");
  const thrown = readThrown(lead, text.slice(lead.length));
  if (thrown) return thrown;
  const stated = (more: Partial<Stated>): Stated => (
    { is: "value", lead, rest: text.slice(lead.length), sign: "none", ...more }
  );
  const named = NAMED.exec(text.slice(lead.length));
  const label = LABEL.exec(text.slice(lead.length));
  if (named && (!label || named[0].length > label[0].length) && !arrow) {
    lead += named[0];
    return stated({ name: named[1], sign: "verb" });
  }
  if (label) {
    lead += label[0];
    const after = ARROW.exec(text.slice(lead.length))?.[0] ?? "";
    lead += after;
    return stated({
      sign: after || label[3].includes(":") ? "colon" : "verb",
      prints: !!label[1],
      awaited: !!label[2],
    });
  }
  const equals = arrow ? "" : /^={1,3}\s+/.exec(text)?.[0] ?? "";
  lead += equals;
  return stated({ sign: arrow ? "arrow" : equals ? "verb" : "none" });
}

function readThrown(before: string, text: string): Thrown | undefined {
  const cross = CROSS.exec(text)?.[0] ?? "";
  const verb = THROWS.exec(text.slice(cross.length));
  const opening = cross +
    (verb?.[0] ?? /^(Uncaught )?/.exec(text.slice(cross.length))![0]);
  const after = text.slice(opening.length);
  const [named = "", type = ""] = ERROR.exec(after) ??
    (verb && !verb[2] ? CLASS.exec(after) : null) ??
    (verb ? /^(?:error|exception)\b()/i.exec(after) : null) ?? [];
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
  if (COMPILER.test(after)) return;
  // A cross may as well mean bad style, or a result that reports a failure.
  if (!verb && cross) {
    return type && thrown.part ? thrown : { ...allowed, type };
  }
  if (!verb) {
    const isWhole = rest.startsWith(":") || /^!?$|^\s*\(/.test(rest);
    if (!type || !isWhole) return;
    return type === "Error" && !thrown.part && !before ? allowed : thrown;
  }
  if (CONDITION.test(rest)) return type ? allowed : undefined;
  const isPlain = named || thrown.part || /^\W*$|^\W*(because|since|as)\b|^\(/
    .test(rest);
  if (verb[2]) return type ? allowed : undefined;
  return isPlain ? thrown : undefined;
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
