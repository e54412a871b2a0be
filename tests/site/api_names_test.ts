/** The ways between the lessons and the reference. */

import assert from "node:assert/strict";
import { Core } from "../../site/core.ts";
import { readSettings } from "../../site/settings/mod.ts";
import { Folder, once } from "./_scratch.ts";

const LIBRARY = `
/** Doubles a number. */
export const twice = (n: number): number => n * 2;
/** A tally of ${"é".repeat(20)}. */
export class Counter {
  /** Adds one. */
  add(): number { return 1; }
}
export const view = 1, half = 0.5, third = 0.3, unused = 0;
/**
 * ~~~ts
 * quarter; // => 0.25
 * ~~~
 */
export const quarter = 0.25;
`;

const LESSON = `# Lesson

Call \`twice(n)\`, \`Counter.add\` or \`unused\`, not \`view\`, <code>half</code> or [\`twice\`](#long).

## Long

~~~ts
import { Counter, twice as double } from "p";
const view = new Counter();
double(view.add()); // => 2
~~~

## Short

~~~ts
import { half, twice } from "../mod.ts";
console.log(twice(1));
~~~

~~~output
2
~~~

~~~ts continue
half;
~~~

~~~ts ignore
import { twice, unused } from "p"; twice(unused);
~~~

## Known

~~~ts
import { third } from "p";
third; // => 1
~~~
`;

const site = once(async () => {
  using project = new Folder({
    "deno.json": { name: "p", exports: "./mod.ts" },
    "scalinata.json": { baseline: "known.json", site: { markExamples: true } },
    "known.json": {
      knownFailures: {
        "docs/lesson.md": [{
          example: "Known",
          cause: "claim",
          code: "third; // => 1",
        }],
      },
    },
    "mod.ts": LIBRARY,
    "docs/lesson.md": LESSON,
  });
  const settings = readSettings({ cwd: project.folder });
  const core = await Core.open(settings);
  const pages = [...core.book.pages.values()];
  await core.prepare(pages);
  const html = new Map(pages.map((page) => [page.path, core.render(page)]));
  await core.close();
  return { html, pages: core.book.pages };
});

const found = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map((x) => x[1]);

Deno.test("names: inline code leads to the reference, unless it means something else", async () => {
  const html = (await site()).html.get("lesson.md")!;
  assert.deepEqual(found(html, /<a class="api-name" (.*?)><code>/g), [
    'href="/api/twice/" data-summary="Doubles a number."',
    'href="/api/counter/#add" data-summary="Adds one."',
    'href="/api/unused/" data-summary=""',
  ]);
});

Deno.test("names: a tooltip links to an export or a member, and not to a local name", async () => {
  const html = (await site()).html.get("lesson.md")!;
  const [first] = found(html, /<template>(.*?)<\/template>/gs);
  const links = found(first, /<div>(.*?)<\/div>/gs).map((tooltip) => [
    /<code>(.*?)<\/code>/.exec(tooltip)![1].replace(/<.*?>/g, "")
      .replace(/^(const|class|new) |[(:].*/g, ""),
    /href="(.*?)"/.exec(tooltip)?.[1],
  ]);
  assert.deepEqual(Object.fromEntries(links), {
    Counter: "/api/counter/",
    twice: "/api/twice/",
    double: "/api/twice/",
    view: undefined,
    add: "/api/counter/#add",
  });
});

Deno.test("names: an API page shows the shortest lesson example that uses it", async () => {
  const { html, pages } = await site();
  const codes = (name: string) =>
    pages.get(`api/${name}.md`)!.examples.map(({ code }) => code);
  const short =
    'import { half, twice } from "../mod.ts";\nconsole.log(twice(1));\n';
  assert.deepEqual(codes("twice"), [short]);
  assert.deepEqual(codes("half"), [short, "half;\n"]);
  assert.deepEqual(codes("unused"), []);
  assert.deepEqual(codes("third"), []);
  const twice = html.get("api/twice.md")!;
  assert.match(twice, /href="\/lesson\/#short">Lesson<\/a>:/);
  assert.deepEqual(found(twice, /class="badge[^>]*>(.*?)</g), [
    "Checked",
    "Output",
  ]);
  // Its path is from the lesson's folder.
  assert.match(twice, /&quot;\.\.\/mod\.ts&quot;:&quot;\.\/mod\.ts&quot;/);
});

Deno.test("names: the index marks the exports that have a checked example", async () => {
  const { body } = (await site()).pages.get("api/index.md")!;
  assert.deepEqual(found(body, /\[`(\w+)`.*✓/g), [
    "Counter",
    "half",
    "quarter",
    "twice",
  ]);
  assert.match(body, /4 of the 7 have a checked example/);
});
