/** Finds the errors whose own words show that nothing is wrong with the example. */

import type { Failure } from "../parse/example.ts";
import type { Excuse, Situation } from "./excuse.ts";

/** Enough of a message to reach past its stock phrase, to what it is about. */
const QUOTED_WORDS = 12;

/** A function that says where it belongs: "onMount() can only be used during…". */
const ONLY_WITHIN =
  /^\w*Error: `?([\w$]+)(?:\(\))?`? (?:(?:(?:can|may) only be|(?:can|may) be \w+ only|must be) (?:(?:used|called) )?(?:if|in|inside|within|during)|(?:cannot be|was) (?:used|called) (?:outside|without))\b/;

/** Why an error does not count, going by what it says. */
export function forWording(
  { message, cause }: Failure,
  { example, program: { code } }: Situation,
): Excuse | undefined {
  if (cause !== "thrown" && cause !== "type") return;
  const [said] = message.split(/\n\s+at /);
  const comments = example.code.match(/\/\/.*|\/\*[^]*?\*\//g) ?? [];
  if (isQuoted(said, [...comments, example.afterword].join("\n"))) {
    return { reason: "it shows an error that the page quotes" };
  }
  if (cause !== "thrown") return;
  const isSwitchedOff = (name: string) =>
    said.includes(`${name}()`) && !code.includes(name);
  if (example.switches?.some(isSwitchedOff)) {
    return { reason: "it needs a call that an earlier block makes" };
  }
  // A method is left out: the block that made its object could have set it up.
  const name = ONLY_WITHIN.exec(said)?.[1];
  const called: string[] = code.match(/(?<![.\w$])[\w$]+(?=[(<])/g) ?? [];
  if (name && called.includes(name)) {
    return { reason: "it calls a function that needs a context around it" };
  }
}

function isQuoted(message: string, text: string): boolean {
  const wordsOf = (one: string) => one.match(/[\p{L}\d_$]+/gu) ?? [];
  const words = wordsOf(message.replace(/^(TS\d+|\w*Error): /, ""))
    .slice(0, QUOTED_WORDS);
  // A few words may be there by chance.
  return words.length > 3 &&
    ` ${wordsOf(text).join(" ")} `.includes(` ${words.join(" ")} `);
}
