/** Where a specifier leads, and the two ways of finding out. */

import { isBuiltin } from "node:module";
import { sep } from "node:path";
import { isFile } from "../read/files.ts";
import { describedCode } from "./described_code.ts";
import { DECLARATIONS, LOADABLE } from "./source.ts";

/** What an import gets. */
export type Link =
  /** A file that the runner loads. `suffix` is its URL's query and fragment. */
  | { is: "local"; path: string; suffix?: string; types?: string }
  /** What the runtime loads: a package, a built-in or remote module, or an asset. */
  | { is: "external"; url?: string; types?: string }
  /** `paths` are files that would have served. */
  | { is: "missing"; why: string; paths: string[]; types?: string };

/** A specifier, in a file in `folder`. */
export interface Request {
  folder: string;
  specifier: string;
  byRequire: boolean;
}

/** Resolves as one kind of project does. */
export type Resolver = (requests: Request[]) => Promise<Link[]>;

/** Whether a specifier is a path. */
export function isPath(specifier: string): boolean {
  return /^(\.{1,2}(\/|$)|\/)/.test(specifier);
}

/** Whether a path is inside an installed package. */
export function isInstalled(path: string): boolean {
  return path.includes(`${sep}node_modules${sep}`);
}

/** The link of a built-in module, if `specifier` names one. */
export function builtInLink(specifier: string): Link | undefined {
  if (!isBuiltin(specifier)) return;
  return { is: "external", url: specifier.replace(/^(node:)?/, "node:") };
}

/** The link of a file that exists. A `.d.ts` stands for its JavaScript. */
export function fileLink(path: string, url: string, suffix?: string): Link {
  if (isInstalled(path) || !LOADABLE.test(path)) return { is: "external", url };
  if (!DECLARATIONS.test(path)) return { is: "local", path, suffix };
  const paths = describedCode(path);
  const code = paths.find(isFile);
  return code ? { is: "local", path: code, types: path } : {
    is: "missing",
    why: "it has only types, with no JavaScript beside them",
    paths,
    types: path,
  };
}

/** The `.d.ts` beside a JavaScript file, or else the file itself. */
export function typedTwin(path: string): string {
  const types = path.replace(/\.([cm]?)js$/, ".d.$1ts");
  return isFile(types) ? types : path;
}

/** The package that a bare or `npm:` specifier names, and the path inside it. */
export function splitPackage(specifier: string): [name: string, path: string] {
  const [, name = specifier, path = ""] =
    /^(?:npm:\/?)?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?(.*)/.exec(specifier) ?? [];
  return [name, path];
}
