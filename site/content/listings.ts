import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { destination, isFile, listingPath } from "./links.ts";
import type { Draft, Page } from "./page.ts";
import { shown } from "./read.ts";

/** A fence for code that is shown for reference and is not an example. */
export function listing(code: string, language = "ts"): string {
  const longest = Math.max(
    2,
    ...(code.match(/`+/g) ?? []).map((x) => x.length),
  );
  const fence = "`".repeat(longest + 1);
  return `${fence}${language} ignore listing\n${code.trimEnd()}\n${fence}`;
}

/** A page for each file outside the book that one of `pages` links to. */
export function listingDrafts(source: string, pages: Page[]): Draft[] {
  const files = pages.flatMap((page) =>
    page.links.flatMap(({ target }) =>
      destination(source, page.path, target)?.outside ?? []
    )
  );
  return [...new Set(files)].filter(isFile).map((file) => {
    const name = shown(file);
    const language = extname(file).slice(1) || "text";
    return {
      path: listingPath(file),
      file: name,
      kind: "listing",
      title: name,
      description: `The text of ${name}.`,
      body: `# \`${name}\`\n\n${
        listing(readFileSync(file, "utf8"), language)
      }\n`,
    };
  });
}
