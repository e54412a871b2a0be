import assert from "node:assert/strict";
import { parseMarkdown } from "../doctest/core/parse/mod.ts";
import { analyse } from "../doctest/core/program/mod.ts";
import { findTabs } from "../scala/tabs.ts";
import { loadApi } from "../site/content/api/mod.ts";
import { readSettings } from "../site/settings/mod.ts";
import { examples, filesIn, importsOf, read } from "./_sources.ts";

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
