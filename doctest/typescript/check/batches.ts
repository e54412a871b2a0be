/** Decides which examples are checked in one program, and what is in it. */

import { dirname, resolve } from "node:path";
import { policyOf } from "../../core/parse/policy.ts";
import { typedFiles } from "../../core/program/typed.ts";
import type { Closure } from "../../project/imports/graph.ts";
import { isPath, splitPackage } from "../../project/imports/link.ts";
import { AMBIENT } from "../../project/imports/source.ts";
import type { LinkedTest } from "../../project/unit.ts";
import { globalFiles } from "../globals.ts";
import { optionsOf, type Setups } from "../options.ts";
import type { Contents } from "../snapshot.ts";

/** The compiler keeps all the files of a program in memory, with their types. */
const MOST_IN_BATCH = 1500;

/** Examples share a program only if they would see the same globals alone. */
export function batchesOf(tests: LinkedTest[]): LinkedTest[][] {
  const keys = new Map<Closure, string>();
  const keyOf = (test: LinkedTest) => {
    const { program: { code, directives }, closure, example } = test;
    if (AMBIENT.test(code) || directives.files.length > 0) return test;
    if (!keys.has(closure)) keys.set(closure, ambientKey(closure));
    return keys.get(closure) +
      JSON.stringify([directives.options, policyOf(example)]);
  };
  return [...Map.groupBy(tests, ({ rules }) => rules).values()]
    .flatMap((group) => [...Map.groupBy(group, keyOf).values()])
    .flatMap((batch) => [
      ...Map.groupBy(batch, (_, i) => Math.floor(i / MOST_IN_BATCH)).values(),
    ]);
}

/** The graph does not look inside a package, so any might declare globals. */
function ambientKey({ files, edges }: Closure): string {
  const packages = edges.flatMap(({ specifier, link }) => {
    if (link.is !== "external" || link.url?.startsWith("node:")) return [];
    return link.url ??
      (isPath(specifier) ? specifier : splitPackage(specifier).join(""));
  });
  const own = [...files.values()].filter(({ isAmbient }) => isAmbient);
  return [...new Set([...packages, ...own.map(({ path }) => path)])].sort()
    .join("\n");
}

/** The files of a test as the compiler sees them. The first is its own. */
export function filesOf(
  { program, stem, page }: LinkedTest,
): { path: string; text: string }[] {
  return typedFiles(program).map(({ name, ending, text }) => ({
    path: name ? resolve(dirname(page.path), name) : `${stem}.${ending}`,
    text,
  }));
}

/** The libraries of an example that was written with no `tsconfig.json` in mind. */
const EVERY_LIB = ["esnext", "dom", "dom.iterable", "dom.asynciterable"];

/** What the compiler must load for a batch. */
export async function contentsOf(
  batch: LinkedTest[],
  setups: Setups,
): Promise<Contents> {
  const [{ rules, program, example }] = batch;
  const { setup } = rules;
  const asked = {
    ...policyOf(example).hasEveryLibrary && { lib: EVERY_LIB },
    ...policyOf(example).checksJavaScript && { allowJs: true, checkJs: true },
    ...program.directives.options,
  };
  const more = Object.keys(asked).length > 0
    ? await setups.parse(asked, setup.project.root)
    : {};
  const closures = new Set(batch.map(({ closure }) => closure));
  return {
    rules,
    // A block of declarations is a `.d.ts` file, and must be checked too.
    options: { ...optionsOf(setup), skipLibCheck: false, ...more },
    files: Object.fromEntries(
      batch.flatMap(filesOf).map(({ path, text }) => [path, text]),
    ),
    roots: globalFiles(setup),
    edges: [...new Set([...closures].flatMap(({ edges }) => edges))],
    imported: new Map([...closures].flatMap(({ files }) => [...files])),
  };
}

/** A changed copy of an example's file. */
export interface Copy {
  path: string;
  text: string;
}

/** The path of the `n`th copy of a file, which is beside it. */
export function copyOf(path: string, n: number): string {
  return path.replace(/(\.d)?\.\w+$/, `.copy${n}$&`);
}

/** The same program, with `copies` as more files. */
export function withCopies(contents: Contents, copies: Copy[]): Contents {
  const more = Object.fromEntries(copies.map(({ path, text }) => [path, text]));
  return { ...contents, files: { ...contents.files, ...more } };
}
