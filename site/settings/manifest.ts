import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  findNodeAtLocation,
  parse,
  type ParseError,
  parseTree,
} from "jsonc-parser";
import { isRecord, type Manifest } from "../../doctest/engine.ts";
import { SiteError } from "../site_error.ts";
import { isFile } from "./paths.ts";

export { isRecord };

/** The first of the files `names` that `root` has, or an empty manifest. */
export function readManifest(root: string, ...names: string[]): Manifest {
  const name = names.find((name) => isFile(join(root, name)));
  if (!name) return {};
  const manifest = readJson(join(root, name), name);
  return isRecord(manifest) ? manifest : {};
}

/** Reads JSON that may have comments. `name` is the file's in a message. */
export function readJson(file: string, name: string): unknown {
  const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  const errors: ParseError[] = [];
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  const value = parse(text, errors, options);
  if (errors.length === 0) return value;
  const line = lineAt(text, errors[0].offset);
  throw new SiteError(`Cannot read ${name}:${line}: it is not valid JSON`, 2);
}

/** The line of the value that `keys` lead to in some JSON. */
export function lineOf(text: string, ...keys: string[]): number {
  const tree = parseTree(text);
  return lineAt(text, (tree && findNodeAtLocation(tree, keys))?.offset ?? 0);
}

/** The line, from 1, that `offset` is on. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(0, offset)).split("\n").length;
}

/** The first of `values` that is a string with something in it. */
export function firstText(...values: unknown[]): string | undefined {
  return values.find((value): value is string =>
    typeof value === "string" && value.trim() !== ""
  );
}
