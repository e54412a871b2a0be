/** Gives a page the `preamble` and `setup` settings, with paths from its own folder. */

import { realpathSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import {
  parsePreamble,
  type Preamble,
  TYPE_IMPORT,
} from "../../core/parse/preamble.ts";
import { UsageError } from "../../core/usage_error.ts";
import { isFile } from "./files.ts";
import { moveSpecifier } from "./include.ts";

/** The preambles as one, with their specifiers as the page would write them. */
export function preambleFor(
  path: string,
  codes: string[],
  root = ".",
): Preamble {
  const joined: Preamble = { scope: {}, declarations: [] };
  const move = (from: string) =>
    moveSpecifier(from, realpathSync(root), dirname(path));
  for (const code of codes) {
    const preamble = parsePreamble(code);
    if (typeof preamble === "string") {
      throw new UsageError(`Cannot read the preamble: ${preamble}`);
    }
    const { scope, declarations } = preamble;
    const taken = [
      ...Object.keys(scope),
      ...declarations.flatMap(({ names }) => names),
    ];
    for (const name of taken) delete joined.scope[name];
    for (const [name, found] of Object.entries(scope)) {
      joined.scope[name] = { ...found, from: move(found.from) };
    }
    joined.declarations = [
      ...joined.declarations.filter(({ names }) =>
        !names.some((name) => taken.includes(name))
      ),
      ...declarations.map((one) => ({
        ...one,
        code: one.code.replace(TYPE_IMPORT, move),
      })),
    ];
  }
  return joined;
}

/** How the page at `path` imports the file `setup`. */
export function setupSpecifier(setup: string, path: string): string {
  if (!isFile(setup)) {
    throw new UsageError(
      `Cannot read "setup": there is no file ${relative(".", setup)}`,
    );
  }
  const real = realpathSync(setup);
  return moveSpecifier(`./${basename(real)}`, dirname(real), dirname(path));
}
