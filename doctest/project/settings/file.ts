/** Finds and reads `scalinata.json`. */

import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import process from "node:process";
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { decode } from "../read/encoding.ts";
import { ancestors, exists } from "../read/project.ts";
import { UsageError } from "../../core/usage_error.ts";
import type { Options } from "./options.ts";
import { type ReporterName, SETTINGS } from "./schema.ts";
import { firstMistake, type Mistake } from "./validate.ts";

/** The name of the settings file. */
export const SETTINGS_NAME = "scalinata.json";

/** What a project's settings say. */
export interface Settings {
  /** The settings file's absolute path, if there is one. */
  file?: string;
  /** That file's folder, or else the folder where the search began. */
  root: string;
  /** Absolute. */
  paths?: string[];
  /** They include `root`. */
  options: Options;
  reporter?: ReporterName;
  /** The `site` key, whose content is not checked here. */
  site?: Record<string, unknown>;
}

/**
 * Reads the nearest `scalinata.json` from `folder` upwards. Throws a
 * `UsageError` with the line of anything wrong in it.
 */
export function readSettings(folder: string = process.cwd()): Settings {
  const start = resolve(folder);
  const file = ancestors(start).map((at) => join(at, SETTINGS_NAME))
    .find(exists);
  if (!file) return { root: start, options: { root: start } };
  const root = dirname(file);
  const { $schema: _, paths, reporter, site, ...options } = parseFile(file);
  return {
    file,
    root,
    paths: paths?.map((path) => resolve(root, path)),
    options: { ...options, root },
    reporter,
    site,
  };
}

type Content = Options & Pick<Settings, "paths" | "reporter" | "site"> & {
  $schema?: string;
};

function parseFile(file: string): Content {
  const name = relative(process.cwd(), file);
  let text: string;
  try {
    text = decode(readFileSync(file)).text;
  } catch (error) {
    throw new UsageError(`Cannot read ${name}: ${(error as Error).message}`);
  }
  function refuse({ offset }: { offset: number }, why: string): never {
    const line = text.slice(0, offset).split("\n").length;
    throw new UsageError(`Cannot read ${name}:${line}: ${why}`);
  }
  const errors: ParseError[] = [];
  const lenient = { allowTrailingComma: true, allowEmptyContent: true };
  const tree = parseTree(text, errors, lenient);
  for (const error of errors) {
    const words = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&");
    refuse(error, `it is not valid JSON (${words.toLowerCase()})`);
  }
  if (!tree) return {};
  if (tree.type !== "object") refuse(tree, "it must hold an object");
  const again = repeatedKey(tree);
  if (again) refuse(again, `${JSON.stringify(again.value)} is given twice`);
  // The parser's objects have no prototype.
  const content = JSON.parse(JSON.stringify(getNodeValue(tree)));
  const mistake = firstMistake(SETTINGS, content);
  if (mistake) refuse(nodeAt(tree, mistake.path), mistake.message);
  return content;
}

function repeatedKey({ type, children = [] }: Node): Node | undefined {
  const keys = type === "object" ? children.map((at) => at.children![0]) : [];
  const seen = new Set<string>();
  return keys.find(({ value }) => seen.has(value) || !seen.add(value)) ??
    children.map(repeatedKey).find(Boolean);
}

/** The property or item at `path`, or else the nearest one above it. */
function nodeAt(tree: Node, path: Mistake["path"]): Node {
  const node = findNodeAtLocation(tree, path);
  if (!node) return nodeAt(tree, path.slice(0, -1));
  return node.parent?.type === "property" ? node.parent : node;
}
