/** Why an example is only type-checked: what it lacks, though nothing is wrong with it. */

import { FILLER, isRun } from "../parse/example.ts";
import { runtimeWith } from "../parse/globals.ts";
import type { Program, Source } from "../program/program.ts";

/** Why an example is only type-checked. */
export interface Excuse {
  reason: string;
  /** The name that it takes for granted. */
  name?: string;
  /** The module that it imports, and that is not there. */
  module?: string;
}

/** An example, and what only the project's files can say of it. */
export interface Situation {
  example: Source;
  program: Program;
  /** Its imports that lead nowhere, and are for its reader to supply. */
  absent?: string[];
  /** The names of the project's own packages. */
  packages?: string[];
}

/** The compiler's words for a name that nothing declares. */
const UNKNOWN_NAME =
  /^(?:TS\d+: )?(?:Cannot find (?:name|namespace)|No value exists in scope for the shorthand property) '([^']+)'/;

/** A runtime's words for a refused permission. */
export const REFUSED =
  /Requires (\w+) (?:access|permission)|Access to this API has been restricted/;

/** The reason for an import that the reader is to supply. */
export const ABSENT = "it imports a file or a package that is not there";

/** The reason for a name that has a type and no value. */
export const ONLY_DECLARED = "it uses a name that is only declared";

/** The reason for a library whose source does not run as it stands. */
export const NEEDS_BUILD = "the library needs its build";

/** The name that one of the compiler's messages says is unknown. */
export function unknownName(message: string): string | undefined {
  return UNKNOWN_NAME.exec(message)?.[1];
}

/** The excuse of an example that uses `name`, and has no value for it. */
export function lacking(
  name: string,
  { assumed = [], needs = [] }: Source,
): Excuse {
  const runtime = !assumed.includes(name) && runtimeWith(name);
  if (runtime) return { reason: `it needs ${runtime}` };
  if (name === FILLER) return { reason: "it has a gap (...)" };
  return needs.includes(name)
    ? { reason: ONLY_DECLARED }
    : { reason: "it assumes a name", name };
}

/** The excuse of an example that was refused something, by the runtime's message. */
export function refused(message: string): Excuse {
  const kind = REFUSED.exec(message)?.[1];
  return { reason: `it needs ${kind ? `--allow-${kind}` : "a permission"}` };
}

/** The excuses that an example has before anything is done with it. */
export function plainExcuses({ example, absent = [] }: Situation): Excuse[] {
  const { typesOnly, fragment, assumed = [], flags = {} } = example;
  return [
    ...typesOnly && isRun(flags) ? [{ reason: "running is turned off" }] : [],
    ...fragment ? [{ reason: fragment }] : [],
    ...assumed.map((name) => lacking(name, example)),
    ...absent.map((module) => ({
      reason: ABSENT,
      module,
    })),
  ];
}
