import assert from "node:assert/strict";
import { posix } from "node:path";
import { filesIn, importsOf, read } from "../_sources.ts";

const SHARED = "_internal";
const folderOf = (file: string) => file.split("/")[1];

/** What each file of the library imports, types included. */
const imports = new Map(
  filesIn("lib", ".ts").filter((file) => file !== "lib/mod.ts").map((file) => [
    file,
    importsOf(read(file)).map(({ from }) => posix.join(file, "..", from)),
  ]),
);

/** All that can be reached from `starts` by one or more steps of `next`. */
function reached(starts: string[], next: (from: string) => string[]) {
  const found = new Set(starts.flatMap(next));
  for (const item of found) next(item).forEach((more) => found.add(more));
  return [...found];
}

/** The other chapters that `chapter` imports, also through a shared helper. */
function usedBy(chapter: string) {
  const files = [...imports.keys()].filter((f) => folderOf(f) === chapter);
  const isOwn = (file: string) => [chapter, SHARED].includes(folderOf(file));
  return reached(files, (file) => isOwn(file) ? imports.get(file)! : [])
    .filter((file) => !isOwn(file)).map(folderOf);
}

Deno.test("no chapter imports another's private file", () => {
  const strays = [...imports].flatMap(([file, targets]) =>
    targets.filter((to) =>
      ![folderOf(file), SHARED].includes(folderOf(to)) && to.includes("/_")
    ).map((to) => `${file} imports ${to}`)
  );
  assert.deepEqual(strays, []);
});

Deno.test("there is no import cycle between chapters", () => {
  const chapters = new Set([...imports.keys()].map(folderOf));
  chapters.delete(SHARED);
  assert.ok(reached(["control"], usedBy).includes("values"));
  assert.deepEqual(
    [...chapters].filter((name) => reached([name], usedBy).includes(name)),
    [],
  );
});
