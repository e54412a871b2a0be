/** Finds the JavaScript that a file of declarations describes. */

import { dirname, join, relative, resolve } from "node:path";
import { isFile } from "../read/files.ts";
import { findUp, readJson } from "../read/project.ts";
import { isWithin } from "../settings/glob.ts";

const DECLARATIONS = /\.d\.([cm]?)ts$/;

/** The files that may be it: the one beside it, then those that `package.json` pairs it with. */
export function describedCode(path: string): string[] {
  const beside = path.replace(DECLARATIONS, ".$1js");
  const manifest = !isFile(beside) && findUp(dirname(path), "package.json");
  if (!manifest) return [beside];
  const { exports, types, typings, module, main = "index.js" } = readJson(
    manifest,
  );
  const pairs = [
    ...pairsIn(exports),
    ...pairsIn({ types, typings, module, main }),
  ]
    .map((pair) => pair.map((file) => resolve(dirname(manifest), file)));
  const named = pairs.filter(([types]) => types === path)
    .flatMap(([, code]) => [code, `${code}.js`, join(code, "index.js")]);
  // The folder of an entry point's types mirrors that of its code.
  const mirrored = pairs.filter(([types]) => isWithin(path, dirname(types)))
    .map(([types, code]) =>
      join(dirname(code), relative(dirname(types), beside))
    );
  return [beside, ...named, ...mirrored];
}

/** Each file of types in a target, with each file of code under the same conditions. */
function pairsIn(target: unknown): string[][] {
  if (typeof target !== "object" || target === null) return [];
  const parts = Object.values(target);
  const inner = parts.flatMap(pairsIn);
  if (Object.keys(target).some((key) => key.startsWith("."))) return inner;
  const files = filesIn(target);
  const code = files.filter((file) => !DECLARATIONS.test(file));
  const own = files.filter((file) => DECLARATIONS.test(file))
    .flatMap((types) => code.map((file) => [types, file]));
  return [...inner, ...own];
}

function filesIn(target: unknown): string[] {
  return typeof target === "string"
    ? [target]
    : Object.values(target ?? {}).flatMap(filesIn);
}
