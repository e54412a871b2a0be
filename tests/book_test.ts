import assert from "node:assert/strict";
import { parseMarkdown } from "../doctest/core/parse/mod.ts";
import { analyse } from "../doctest/core/program/mod.ts";
import { findTabs } from "../scala/tabs.ts";
import { loadApi } from "../site/content/api/mod.ts";
import { readSettings } from "../site/settings/mod.ts";
import { examples, filesIn, importsOf, nodesOf, read } from "./_sources.ts";

const lessons = examples.filter(({ place }) => !/^docs\/manual\//.test(place));
const { exports: exported } = await loadApi(readSettings());

Deno.test("every export appears in an example of the book", () => {
  const shown = new Set(
    lessons.flatMap(({ code }) => importsOf(code))
      .flatMap(({ names }) => names),
  );
  assert.ok(exported.some(({ name }) => name === "boundary"));
  assert.deepEqual(
    exported.map(({ name }) => name).filter((name) => !shown.has(name)),
    [],
  );
});

Deno.test("every export has JSDoc with an example", () => {
  const bare = [...Map.groupBy(exported, ({ name }) => name)]
    .filter(([, declarations]) =>
      !declarations.flatMap(({ signatures }) => signatures)
        .some(({ comment }) => JSON.stringify(comment).includes("```ts"))
    );
  assert.deepEqual(bare.map(([name]) => name), []);
});

Deno.test("outside the manual, no example is marked ignore", () => {
  const ignored = lessons.filter(({ flags }) => flags.ignore);
  assert.deepEqual(ignored.map(({ place }) => place), []);
});

Deno.test("a Scala tab beside an example with claims has claims too", () => {
  const tabs = filesIn("docs", ".md")
    .flatMap((file) => findTabs(file, read(file)));
  assert.ok(tabs.some(({ example }) => example));
  const bare = tabs.filter(({ example, code }) => {
    if (!example || /\/\/ (=>|throws|does not compile)/.test(code)) {
      return false;
    }
    // The example's output is a claim on a tab that prints.
    if (example.output) return !/\bprint/.test(code);
    const { claims, ownStart } = analyse(example);
    return claims.some(({ kind, start }) =>
      kind !== "type" && start >= ownStart
    );
  });
  assert.deepEqual(bare.map(({ page, line }) => `${page}:${line}`), []);
});

Deno.test("every page of the chapters ends with an exercise", () => {
  const chapters = new Set(
    filesIn("lib", "/mod.ts").flatMap((file) =>
      /^lib\/([a-z]+)\//.exec(file)?.[1] ?? []
    ),
  );
  assert.equal(chapters.size, 9);
  const without = [...chapters, "service"]
    .flatMap((chapter) => filesIn(`docs/${chapter}`, ".md"))
    .filter((file) => {
      const lastSection = read(file).split(/^(?=## )/m).at(-1)!;
      return !/^## Exercises?\n/.test(lastSection) ||
        !parseMarkdown(lastSection).examples.at(-1)?.exercise;
    });
  assert.deepEqual(without, []);
});

Deno.test("every exercise of the book has a hint", () => {
  const tasks = filesIn("docs", ".md")
    .filter((file) => !file.startsWith("docs/manual/"))
    .flatMap((file) =>
      read(file).split(/^```ts.* exercise\b/m).slice(1)
        .map((rest) => ({ file, text: rest.split(/^```ts.* solution\b/m)[0] }))
    );
  assert.ok(tasks.length > 0);
  const bare = tasks.filter(({ text }) => !text.includes("<summary>Hint"));
  assert.deepEqual(bare.map(({ file }) => file), []);
});

Deno.test("no example has a generic arrow that a .mts file refuses", () => {
  const comments = filesIn("lib", ".ts").flatMap((file) =>
    parseMarkdown(read(file).replace(/^ *\* ?/gm, "")).examples
      .map(({ code }) => ({ code, place: file }))
  );
  assert.ok(comments.length > 0);
  // `deno fmt` turns `<T,>` into `<T>` on a page, so write a function there.
  const refused = [...examples, ...comments].filter(({ code }) =>
    nodesOf(code).some((node) =>
      node.type === "ArrowFunctionExpression" && node.typeParameters &&
      !/,|\bextends\b/.test(
        code.slice(node.typeParameters.start!, node.typeParameters.end!),
      )
    )
  );
  assert.deepEqual(refused.map(({ place }) => place), []);
});
