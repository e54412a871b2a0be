/**
 * Deno resolves a package to its JavaScript, from which the compiler could not
 * find its types. This gives the `npm:` specifier that led there.
 */

import { pathToFileURL } from "node:url";
import { findConfigs, findUp, readJson } from "../read/project.ts";
import { type Request, splitPackage } from "./link.ts";

type Imports = Record<string, unknown>;

/** What an import map in force for the request makes of it, if that is `npm:`. */
export function mappedNpmUrl(
  { folder, specifier }: Request,
): string | undefined {
  if (specifier.startsWith("npm:")) return specifier;
  const here = `${pathToFileURL(folder)}/`;
  for (const { path, importMap } of findConfigs(folder)) {
    const file = importMap && !readJson(path).imports ? importMap : path;
    const { imports = {}, scopes = {} } = readJson(file);
    const scoped = Object.keys(scopes)
      .filter((scope) =>
        here.startsWith(new URL(scope, pathToFileURL(file)).href)
      )
      .sort((a, b) => b.length - a.length);
    for (const map of [...scoped.map((scope) => scopes[scope]), imports]) {
      const url = lookUp(specifier, map);
      if (url) return url.startsWith("npm:") ? url : undefined;
    }
  }
}

function lookUp(specifier: string, imports: Imports): string | undefined {
  const [key] = Object.keys(imports)
    .filter((key) => `${specifier}/`.startsWith(key.replace(/\/?$/, "/")))
    .sort((a, b) => b.length - a.length);
  return key && imports[key] + specifier.slice(key.length);
}

/** The `npm:` specifier of a dependency in the nearest `package.json`. */
export function listedNpmUrl(
  { folder, specifier }: Request,
): string | undefined {
  const manifest = findUp(folder, "package.json");
  const { dependencies, devDependencies } = manifest
    ? readJson(manifest)
    : {} as Imports;
  const [name, path] = splitPackage(specifier);
  const range = ({ ...devDependencies, ...dependencies })[name];
  if (typeof range !== "string" || /^(?!npm:)\w+:/.test(range)) return;
  return (range.startsWith("npm:") ? range : `npm:${name}@${range}`) + path;
}
