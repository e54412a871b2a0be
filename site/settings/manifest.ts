import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, type ParseError } from "jsonc-parser";
import { SiteError } from "../site_error.ts";
import { isFile } from "./paths.ts";

/** A `package.json`, `deno.json` or the like. Any key may hold anything. */
export type Manifest = Record<string, unknown>;

/** The first of the files `names` that `root` has, or an empty manifest. */
export function readManifest(root: string, ...names: string[]): Manifest {
  const name = names.find((name) => isFile(join(root, name)));
  if (!name) return {};
  const text = readFileSync(join(root, name), "utf8").replace(/^\uFEFF/, "");
  const errors: ParseError[] = [];
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  const manifest = parse(text, errors, options);
  if (errors.length === 0) return isRecord(manifest) ? manifest : {};
  const line = text.slice(0, errors[0].offset).split("\n").length;
  throw new SiteError(`${name}:${line}: Cannot read it: it is not valid JSON`);
}

/** Whether `value` is what JSON calls an object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The first of `values` that is a string with something in it. */
export function firstText(...values: unknown[]): string | undefined {
  return values.find((value): value is string =>
    typeof value === "string" && value.trim() !== ""
  );
}
