import assert from "node:assert/strict";
import { posix } from "node:path";
import npm from "../package.json" with { type: "json" };
import { examples, filesIn, importsOf, nodesOf, read } from "./_sources.ts";

/** What `files` import. A relative import is given from the project's root. */
function importsIn(files: string[]) {
  return files.flatMap((file) =>
    importsOf(read(file)).map(({ from, onlyTypes }) => ({
      file,
      onlyTypes,
      isLocal: from.startsWith("."),
      to: from.startsWith(".") ? posix.join(file, "..", from) : from,
    }))
  );
}

type Import = ReturnType<typeof importsIn>[number];

function assertImports(files: string[], allowed: (found: Import) => boolean) {
  const imports = importsIn(files);
  assert.notEqual(imports.length, 0);
  assert.deepEqual(
    imports.filter((found) => !allowed(found))
      .map(({ file, to }) => `${file} imports ${to}`),
    [],
  );
}

function assertNoRuntimeGlobals(files: string[]) {
  const users = files.filter((file) =>
    nodesOf(read(file)).some((node) =>
      node.type === "Identifier" && /^(Deno|process|Buffer)$/.test(node.name)
    )
  );
  assert.deepEqual(users, []);
}

const STAGES = /^doctest\/core\//;

Deno.test("every form of import is seen", () => {
  const code = `import "a"; import { b } from "b"; export * from "c";
    export { d } from "d"; await import("e"); type F = import("f").F;`;
  const found = importsOf(code).map(({ from }) => from);
  assert.deepEqual(found.sort(), [..."abcdef"]);
});

Deno.test("lib imports only itself, and uses no runtime's own globals", () => {
  const files = filesIn("lib", ".ts");
  assertImports(files, ({ isLocal, to }) => isLocal && to.startsWith("lib/"));
  assertNoRuntimeGlobals(files);
});

const packageOf = (to: string) => /^(@[^/]+\/)?[^/]+/.exec(to)![0];

Deno.test("doctest imports itself, node:* and all of package.json's packages", () => {
  const files = filesIn("doctest", ".ts");
  assertImports(files, ({ isLocal, to }) => !isLocal || /^doctest\//.test(to));
  const packages = importsIn(files).filter(({ isLocal, onlyTypes, to }) =>
    !isLocal && !onlyTypes && !to.startsWith("node:")
  );
  assert.deepEqual(
    // The compiler reads Node's types from their folder.
    new Set([...packages.map(({ to }) => packageOf(to)), "node-types"]),
    new Set(Object.keys(npm.dependencies)),
  );
});

Deno.test("the parse and rewrite stages need nothing that a browser lacks", () => {
  const files = filesIn("doctest", ".ts").filter((file) => STAGES.test(file));
  assertImports(
    files,
    ({ isLocal, to }) => isLocal ? STAGES.test(to) : !to.startsWith("node:"),
  );
  assertNoRuntimeGlobals(files);
});

Deno.test("site imports itself, packages and the runner", () => {
  assertImports(
    filesIn("site", ".ts"),
    ({ isLocal, to }) =>
      isLocal
        ? /^(site\/|doctest\/|(deno|package)\.json$)/.test(to)
        : !/^scalinata/.test(to),
  );
});

Deno.test("the browser's code takes only those stages from the runner", () => {
  assertImports(
    filesIn("site/browser", ".ts"),
    ({ to, onlyTypes }) =>
      onlyTypes || !to.startsWith("doctest/") || STAGES.test(to),
  );
});

Deno.test("_config.ts imports only the plugin and Lume", () => {
  assertImports(
    ["_config.ts"],
    ({ to }) => /^(scalinata\/lume$|lume\/)/.test(to),
  );
});

/** A way from a file back to itself, if there is one. */
function findCycle(imports: { file: string; to: string }[]) {
  const edges = Map.groupBy(imports, ({ file }) => file);
  const cleared = new Set<string>();
  function visit(file: string, way: string[]): string[] | undefined {
    if (way.includes(file)) return [...way.slice(way.indexOf(file)), file];
    if (cleared.has(file)) return;
    for (const { to } of edges.get(file) ?? []) {
      const cycle = visit(to, [...way, file]);
      if (cycle) return cycle;
    }
    cleared.add(file);
  }
  return [...edges.keys()].map((file) => visit(file, [])).find(Boolean);
}

Deno.test("a cycle is found, however long", () => {
  const imports = ["ab", "bc", "cd", "db"].map(([file, to]) => ({ file, to }));
  assert.deepEqual(findCycle(imports), [..."bcdb"]);
  assert.equal(findCycle(imports.slice(0, 3)), undefined);
});

// `tests/lib/chapters_test.ts` does this for the chapters of the library.
for (const folder of ["doctest", "site", "scala"]) {
  Deno.test(`no file of ${folder} loads itself through others`, () => {
    const imports = importsIn(filesIn(folder, ".ts"));
    assert.equal(
      findCycle(imports.filter(({ onlyTypes }) => !onlyTypes)),
      undefined,
    );
  });
}

Deno.test("outside the manual, examples that run import only scalinata", () => {
  const lessons = examples.filter(({ place, flags }) =>
    !place.startsWith("docs/manual/") && !flags.noRun
  );
  const strays = lessons.flatMap(({ place, code }) =>
    importsOf(code).filter(({ from }) => !/^scalinata(\/|$)/.test(from))
      .map(({ from }) => `${place} imports ${from}`)
  );
  assert.deepEqual(strays, []);
});

// Lume's process has no `node_modules` to find a package in.
Deno.test("the Lume plugins load no package", () => {
  const files = new Set(["lume.ts"]);
  for (const file of files) {
    for (const { to, isLocal, onlyTypes } of importsIn([file])) {
      if (isLocal && !onlyTypes) files.add(to);
    }
  }
  assertImports(
    [...files],
    ({ to, isLocal, onlyTypes }) =>
      isLocal || onlyTypes || to.startsWith("node:") ||
      // It is imported only to kill a process, which the plugins never do.
      to === "tree-kill",
  );
});
