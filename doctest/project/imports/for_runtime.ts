/** What changes about a project and its imports away from Deno. */

import { dirname, resolve } from "node:path";
import { type RuntimeName, runtimeTitles } from "../../core/parse/runtimes.ts";
import { type Project, readJson } from "../read/project.ts";
import { isPath, type Link, type Resolver } from "./link.ts";

/**
 * Away from Deno, the rules of `tsc` and `tsx` hold for a folder with no
 * settings, and for any if there is no Deno to ask.
 */
export function projectOn(
  runtime: RuntimeName,
  project: Project,
  hasDeno: boolean,
): Project {
  const staysDenos = runtime === "deno" ||
    hasDeno && project.configs.length > 0;
  return staysDenos ? project : { ...project, kind: "package" };
}

/** The entries of a project's import maps that name files, as `paths` of `tsc`. */
export function importMapPaths({ configs }: Project): Record<string, string[]> {
  const entries = configs.toReversed().flatMap((config) => {
    const path = config.importMap ?? config.path;
    return Object.entries(readJson(path).imports ?? {})
      .filter(([, target]) => isPath(`${target}`))
      .map(([key, target]) => {
        const star = key.endsWith("/") ? "*" : "";
        return [key + star, [resolve(dirname(path), `${target}`, star)]];
      });
  });
  return Object.fromEntries(entries);
}

/** Answers for the specifiers that only one runtime knows, and asks `resolver` of the rest. */
export function resolverOn(runtime: RuntimeName, resolver: Resolver): Resolver {
  if (runtime === "deno") return resolver;
  return async (requests) => {
    const own = requests.map(({ specifier }) => linkOn(runtime, specifier));
    const rest = await resolver(requests.filter((_, i) => !own[i]));
    let next = 0;
    return own.map((link) => link ?? rest[next++]);
  };
}

function linkOn(runtime: RuntimeName, specifier: string): Link | undefined {
  const isBuns = /^bun($|:)/.test(specifier);
  if (isBuns && runtime === "bun") return { is: "external" };
  const [scheme] = /^(npm|jsr|https?|bun):/i.exec(specifier) ?? [];
  if (!scheme) return;
  const why = `${runtimeTitles([runtime])} does not import from ${scheme}`;
  return { is: "missing", why, paths: [] };
}
