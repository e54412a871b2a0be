/** Links a package's own name to its source. */

import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { declaredFiles } from "../read/entry_points.ts";
import { isFile } from "../read/files.ts";
import { findUp, readJson } from "../read/project.ts";
import { fileLink, type Link, splitPackage, typedTwin } from "./link.ts";
import { DECLARATIONS } from "./source.ts";

/** JavaScript gets the types that lie beside it, or else those that its package names. */
export function aliasLink(specifier: string, path: string): Link {
  const link = fileLink(typedTwin(path), pathToFileURL(path).href);
  const manifest = link.is === "local" && !link.types &&
    /\.[cm]?jsx?$/.test(path) && findUp(dirname(path), "package.json");
  if (!manifest) return link;
  const subpath = `.${splitPackage(specifier)[1]}`;
  const types = declaredFiles(readJson(manifest), subpath)
    .map((file) => resolve(dirname(manifest), file))
    .find((file) => DECLARATIONS.test(file) && isFile(file));
  return types ? { ...link, types } : link;
}
