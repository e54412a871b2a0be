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

const CORE = /^doctest\/core\//;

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

Deno.test("the core needs nothing that a browser lacks", () => {
  const files = filesIn("doctest", ".ts").filter((file) => CORE.test(file));
  assertImports(
    files,
    ({ isLocal, to }) => isLocal ? CORE.test(to) : !to.startsWith("node:"),
  );
  assertNoRuntimeGlobals(files);
});

/** Each may import those in an earlier row. */
const LAYERS = [["core"], ["project"], ["typescript", "runtimes"], ["engine"], [
  "frontends",
]];

Deno.test("a folder of the runner imports only those above it, types too", () => {
  const folderOf = (path: string) => /^doctest\/(\w+)\//.exec(path)?.[1] ?? "";
  const rankOf = (path: string) =>
    LAYERS.findIndex((names) => names.includes(folderOf(path)));
  const files = filesIn("doctest", ".ts").filter(folderOf);
  assert.deepEqual(files.filter((file) => rankOf(file) < 0), []);
  assertImports(
    files,
    ({ file, to, isLocal }) =>
      !isLocal || folderOf(to) === folderOf(file) ||
      rankOf(to) >= 0 && rankOf(to) < rankOf(file),
  );
});

Deno.test("only doctest/typescript knows TypeScript 7", () => {
  const files = ["doctest", "site", "scala"].flatMap((at) =>
    filesIn(at, ".ts")
  );
  assertImports(
    files,
    ({ file, to }) =>
      !to.startsWith("typescript-7") || file.startsWith("doctest/typescript/"),
  );
  assertImports(
    files,
    ({ file, to }) =>
      !to.startsWith("doctest/typescript/") ||
      /^doctest\/(typescript\/|engine\/tools\.ts)/.test(file),
  );
});

Deno.test("loose is asked about only while a page is read", () => {
  const askers = filesIn("doctest", ".ts")
    .filter((file) =>
      !/^doctest\/(core\/(loose|parse)|project\/(read|settings)|frontends)\//
        .test(file)
    )
    .filter((file) =>
      nodesOf(read(file)).some((node) =>
        node.type === "Identifier" && node.name === "loose"
      )
    );
  assert.deepEqual(askers, []);
});

Deno.test("site and scala take only the public module and the core from the runner", () => {
  // The installer runs before the packages that the public module needs are there.
  const installer = "site/install/builder.ts doctest/project/system/os.ts";
  for (const folder of ["site", "scala"]) {
    assertImports(
      filesIn(folder, ".ts"),
      ({ file, isLocal, to }) =>
        isLocal
          ? to.startsWith(`${folder}/`) || `${file} ${to}` === installer ||
            /^(doctest\/(core\/|engine\.ts)|(deno|package)\.json$)/.test(to)
          : !/^scalinata/.test(to),
    );
  }
});

Deno.test("the browser's code takes only the core from the runner", () => {
  assertImports(
    filesIn("site/browser", ".ts"),
    ({ to, onlyTypes }) =>
      onlyTypes || !to.startsWith("doctest/") || CORE.test(to),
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
