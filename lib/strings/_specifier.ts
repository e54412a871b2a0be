import { quote } from "../_internal/quote.ts";

/** One `%…` of a format: `%[index$][flags][width][.precision]conversion`. */
export interface Specifier {
  readonly text: string;
  /** The value it names, counting from 1; `"<"` is the one formatted last. */
  readonly index: number | "<" | undefined;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly conversion: string;
  readonly upperCase: boolean;
}

/** The largest width or precision, so that a format cannot exhaust memory. */
const LIMIT = 10_000;

const SYNTAX = /%(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([a-zA-Z%])/y;

/** The flags that each conversion takes; a dot means a precision too. */
const ALLOWED: Readonly<Record<string, string>> = {
  s: "<-.",
  b: "<-.",
  c: "<-",
  d: "<-+ 0(,",
  o: "<-+ 0(#",
  x: "<-+ 0(#",
  e: "<-+ 0(#.",
  f: "<-+ 0(#,.",
  g: "<-+ 0(,.",
  "%": "-",
  n: "",
};

/** Reads and checks the specifier whose `%` is at `start` in `part`. */
export function readSpecifier(part: string, start: number): Specifier {
  SYNTAX.lastIndex = start;
  const found = SYNTAX.exec(part);
  if (!found) {
    throw new SyntaxError(
      `Cannot format with ${quote(part.slice(start))}: it is not a format. ` +
        "Write %% for a percent sign",
    );
  }
  const [text, index, flags, width = "0", precision, letter] = found;
  const upperCase = "SBCXEG".includes(letter);
  const specifier: Specifier = {
    text,
    index: flags.includes("<") ? "<" : index ? Number(index) : undefined,
    flags,
    width: Number(width),
    precision: precision ? Number(precision) : undefined,
    conversion: upperCase ? letter.toLowerCase() : letter,
    upperCase,
  };
  const fault = faultOf(specifier);
  if (fault) {
    throw new SyntaxError(`Cannot format with ${quote(text)}: ${fault}`);
  }
  if (Math.max(specifier.width, specifier.precision ?? 0) > LIMIT) {
    throw new RangeError(
      `Cannot format with ${quote(text)}: ` +
        `a width or a precision is at most ${LIMIT}`,
    );
  }
  return specifier;
}

function faultOf(specifier: Specifier): string | undefined {
  const { flags, width, precision, conversion } = specifier;
  const allowed = ALLOWED[conversion];
  if (allowed === undefined) {
    const reason = "tTaAhH".includes(conversion)
      ? "dates (%t), hexadecimal floats (%a) and hashes (%h) are not supported"
      : `%${conversion} is not a conversion`;
    return `${reason}. Use one of %s %b %c %d %o %x %e %f %g, or %% for a percent sign`;
  }
  for (const [at, flag] of [...flags].entries()) {
    if (!allowed.includes(flag)) return `%${conversion} has no "${flag}" flag`;
    if (flags.indexOf(flag) < at) return `the "${flag}" flag is repeated`;
    if ("-0".includes(flag) && !width) return `"${flag}" needs a width`;
  }
  for (const [a, b] of ["+ ", "-0"]) {
    if (flags.includes(a) && flags.includes(b)) {
      return `"${a}" and "${b}" exclude each other`;
    }
  }
  if (precision !== undefined && !allowed.includes(".")) {
    return `%${conversion} takes no precision`;
  }
  if (conversion === "n" && width) return "%n takes no width";
}
