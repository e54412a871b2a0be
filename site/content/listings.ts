/** Shows a file of the project that a page links to. */

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { displayPath, wayTo } from "../settings/paths.ts";
import { codeSpan, listing } from "./markdown.ts";
import type { Draft } from "./page.ts";

/** A larger file is offered as it is: colouring it would take too long. */
const LISTING_BYTES = 200_000;

/** Where the site keeps a file that lies outside the folder of pages. */
export function sourcePath(root: string, file: string): string {
  // Hosts hide folders whose names start with a dot.
  return `source/${wayTo(root, file).replace(/(^|\/)\./g, "$1dot-")}`;
}

/** The page that shows a file's text, unless the file is not for reading. */
export function listingDraft(root: string, file: string): Draft | undefined {
  const bytes = readFileSync(file);
  const isText = !/\.(svg|pdf)$/i.test(file) && !bytes.includes(0);
  if (!isText || bytes.length > LISTING_BYTES) return undefined;
  const name = displayPath(root, file);
  const language = /^\.(\w+)$/.exec(extname(file))?.[1] ?? "text";
  return {
    path: `${sourcePath(root, file)}.md`,
    file: name,
    sourceFile: file,
    kind: "listing",
    title: name,
    description: `The text of ${name}.`,
    body: `# ${codeSpan(name)}\n\n${listing(bytes.toString(), language)}\n`,
  };
}
