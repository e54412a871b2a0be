/** Compares the claims of an exercise with those of an answer to it. */

import type { Claim } from "../parse/claim.ts";
import { identifiersIn } from "../parse/names.ts";
import { analyse, type Program, type Source } from "./program.ts";

/** A claim, without its place. */
interface Statement {
  text: string;
  /** The text without layout. */
  key: string;
  /** The program's own top-level names that the claim is about. */
  names: string[];
}

/**
 * The claims of `exercise` that `answer` lacks, as they are written. An answer
 * may change a claim's statement, but it must still mention one of the same
 * top-level names: `4; // => 4` does not keep `double(2); // => 4`.
 */
export function droppedClaims(exercise: Source, answer: Source): string[] {
  const program = analyse(answer);
  // Code that does not parse fails for that reason.
  if (program.syntaxError?.fatal) return [];
  const offered = statementsOf(program, answer);
  return statementsOf(analyse(exercise), exercise).filter(({ key, names }) => {
    const i = offered.findIndex((other) =>
      other.key === key &&
      (names.length === 0 || names.some((name) => other.names.includes(name)))
    );
    if (i >= 0) offered.splice(i, 1);
    return i < 0;
  }).map(({ text }) => text);
}

function statementsOf(program: Program, { output }: Source): Statement[] {
  const { code, claims, ownStart, declared } = program;
  const statements = claims
    .filter(({ start }) => start >= ownStart)
    .filter((claim) => claim.kind !== "type" || claim.text)
    .map((claim) => {
      const text = code.slice(claim.start, claim.end);
      const words = identifiersIn(subjectOf(claim, code));
      const names = words.filter((word) => declared.includes(word));
      // Spaces count only inside quotes.
      const key = text.replace(/("[^"]*"|'[^']*')|^\s*\/\/|\s/gm, "$1");
      return { text, key, names };
    });
  // The only way to claim that something is refused.
  for (
    const [text] of code.slice(ownStart).matchAll(
      /\/\/\s*@ts-expect-error.*\n.*/g,
    )
  ) {
    const refused = text.split("\n")[1].trim();
    const key = refused.replace(/\s/g, "");
    statements.push({
      text: `that ${refused} does not compile`,
      key,
      names: [],
    });
  }
  const key = output?.text.trimEnd();
  return key === undefined
    ? statements
    : [...statements, { text: "its output", key, names: [] }];
}

function subjectOf(claim: Claim, code: string): string {
  if (claim.kind === "value" && claim.subject.is === "variable") {
    return claim.subject.name;
  }
  const { start, end } = claim.kind === "type" ? claim.name : claim.statement;
  return code.slice(start, end);
}
