/** Measures how much of a library its examples reach. */

import { dirname } from "node:path";
import type { Closure, Files } from "../../project/imports/graph.ts";
import { typedTwin } from "../../project/imports/link.ts";
import type { Linker } from "../../project/imports/linker.ts";
import { DECLARATIONS } from "../../project/imports/source.ts";
import type { Options } from "../../project/settings/options.ts";
import type { Counted } from "../../runtimes/host/frame.ts";
import type { Modules } from "../modules/mod.ts";
import type { Served } from "../modules/served.ts";
import type { Linked } from "../tools.ts";
import { Declarations, type Declared, declaringFile } from "./exports.ts";
import { findLibrary } from "./library.ts";
import { coverageOfFile, type FileCoverage } from "./lines.ts";
import { usesOf } from "./uses.ts";

/** What the examples of a run have reached. */
export interface Coverage {
  /** The library's files that have code, by path. */
  files: FileCoverage[];
  /** In the order of their files and lines. */
  exports: (Declared & { isUsed: boolean })[];
  /** The local files that ran and are not of the library. */
  others: string[];
}

/** `linked` has the examples that were checked, and `counted` what V8 saw of them. */
export async function measure(
  linked: Linked[],
  counted: Counted[],
  modules: Modules,
  options: Options,
): Promise<Coverage> {
  const library = findLibrary(options);
  const [{ projects: { linker } }] = linked;
  const named = [...library.entries.values()];
  const own = await closuresOf([
    ...named,
    ...named.map(typedTwin),
    ...library.files ?? [],
  ], linker);
  const tests = linked.flatMap(({ units }) => units).flatMap(({ tests }) =>
    tests
  );
  const imported = filesOf(tests.map(({ closure }) => closure));
  const paths = library.files ??
    [...(named.length > 0 ? filesOf(own) : imported).keys()];

  const made = await Promise.all([
    ...linked.flatMap(({ units, projects }) =>
      [
        ...new Set(
          units.flatMap(({ tests }) => tests.map(({ closure }) => closure)),
        ),
      ]
        .map((closure) => modules.allOf(closure, projects.linker))
    ),
    ...own.map((closure) => modules.allOf(closure, linker)),
  ]);
  const all = new Set<Served>();
  for (const list of made) list.forEach((one) => all.add(one));
  const forms = Map.groupBy(all, ({ file }) => file!.path);
  // Deno decodes a script's name.
  const byKey = Map.groupBy(counted, ({ key }) => decoded(key));
  const countsOf = (path: string) =>
    byKey.get(decoded(forms.get(path)![0].module.key)) ?? [];
  const files = await Promise.all(
    paths.filter(hasCode).sort().map((path) =>
      coverageOfFile(forms.get(path)!, countsOf(path))
    ),
  );

  const declarations = new Declarations(
    new Map([...imported, ...filesOf(own)]),
  );
  const used = new Set(
    tests.flatMap(({ program, edges }) =>
      usesOf(program).flatMap(([specifier, name]) => {
        // The specifier of an entry point may lead to a build of it.
        const entry = library.entries.get(specifier);
        const path = entry
          ? typedTwin(entry)
          : declaringFile(edges.find((edge) => edge.specifier === specifier));
        const [first, member] = name.split(".");
        const one = declarations.of(path).get(first);
        return (member ? one?.members?.get(member) : one) ?? [];
      })
    ),
  );
  const exported = (named.length > 0 ? named : paths).flatMap((
    path,
  ) => [...declarations.of(typedTwin(path))]).flatMap((pair) =>
    pair[1].members?.size ? [...pair[1].members] : [pair]
  );
  const exports = [...Map.groupBy(exported, ([, one]) => one)]
    .map(([one, [[name]]]) => ({
      ...one,
      name: name === "default" ? one.name : name,
      isUsed: used.has(one),
    }))
    .sort((a, b) =>
      a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1
    );
  const isOwn = new Set(paths);
  return {
    files: files.filter(({ lines, functions }) =>
      lines.size + functions.size > 0
    ),
    exports,
    others: [...forms.keys()].filter((path) =>
      !isOwn.has(path) && countsOf(path).length > 0
    ).sort(),
  };
}

/** Each file is linked by the rules of its own project. */
async function closuresOf(paths: string[], linker: Linker): Promise<Closure[]> {
  const setups = await Promise.all(
    paths.map((path) => linker.setupOf(dirname(path))),
  );
  return await Promise.all(
    [...Map.groupBy(paths, (_, i) => setups[i])].map(([setup, own]) =>
      linker.graphOf(linker.rulesFor(setup, {}, true)).closureOf(own)
    ),
  );
}

function filesOf(closures: Closure[]): Files {
  const all: Files = new Map();
  for (const { files } of new Set(closures)) {
    files.forEach((file, path) => all.set(path, file));
  }
  return all;
}

function hasCode(path: string): boolean {
  return !DECLARATIONS.test(path) && !path.endsWith(".json");
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
