import assert from "node:assert/strict";
import { matchHeadings } from "../../site/browser/headings.ts";
import { searchFiles } from "../../site/output/search.ts";
import { rendered } from "./_rendered.ts";

const PAGES = {
  "api/pipe/index.html": "# pipe",
  "chain/index.html": "# Chains\n\n## `pipe` and `tap`\n\n## A pipeline",
  "either/index.html": "# Either\n\n## Error handling with a `Result` type",
  "flow/index.html": "# Flows\n\n## The result\n\n## Handling an error",
  "index.html":
    "# Case classes\n\n## For-comprehensions\n\n## Array<string> & \\\\",
  "records/index.html":
    "# Records\n\n## A case class\n\n## Pipes, and more on them",
  "source/index.html": "# Result",
};

Deno.test("search: a written page with the query in a heading is found by it", async () => {
  const pages = new Map<string, string>();
  for (const [file, body] of Object.entries(PAGES)) {
    const kind = file.startsWith("api/") ? "api" : "book";
    const marks = file.startsWith("source/")
      ? ""
      : ` data-pagefind-body data-pagefind-meta="kind:${kind}"`;
    const { html } = await rendered(body);
    pages.set(
      file,
      `<html lang="en"><article${marks}>${html}</article></html>`,
    );
  }
  const files = await searchFiles(pages);
  const headings = JSON.parse(String(files.get("pagefind/headings.json")));
  const cases = {
    "pipe": ["chain/ pipe and tap", "records/ Pipes, and more on them"],
    "Result": ["either/ Error handling with a Result type", "flow/ The result"],
    "result": ["flow/ The result", "either/ Error handling with a Result type"],
    "error handling": ["either/ Error handling with a Result type"],
    "case class": [" Case classes", "records/ A case class"],
    "for comprehension": [" For-comprehensions"],
    "array<string>": [" Array<string> & \\"],
    "pip": [],
    "?": [],
  };
  assert.deepEqual(
    Object.keys(cases).map((query) =>
      matchHeadings(headings, query).map(({ page, section }) =>
        `${page.route} ${section?.[1] ?? page.title}`
      )
    ),
    Object.values(cases),
  );
});
