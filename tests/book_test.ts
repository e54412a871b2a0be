import assert from "node:assert/strict";
import { join } from "node:path";
import { readExports } from "../site/content/api/exports.ts";
import { root } from "../site/settings.ts";
import { examples, importsOf } from "./_sources.ts";

const lessons = examples.filter(({ place }) => !/^docs\/manual\//.test(place));
const exported = await readExports(join(root, "lib"));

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
