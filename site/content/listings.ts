/** Shows a file of the project that a page links to. */

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { decode } from "../../doctest/engine.ts";
import { displayPath, wayTo } from "../settings/paths.ts";
import { codeSpan, listing } from "./markdown.ts";
import type { Draft } from "./page.ts";
import { textDraft } from "./read.ts";
import { MARKDOWN } from "./sources.ts";

/** A longer file is offered as it is: colouring it would take too long. */
const LISTING_LENGTH = 200_000;

/** Where the site keeps a file that lies outside the folder of pages. */
export function sourcePath(root: string, file: string): string {
  // Hosts hide folders whose names start with a dot.
  return `source/${wayTo(root, file).replace(/(^|\/)\./g, "$1dot-")}`;
}

/** The page that shows a file, unless the file is not for reading. */
export function linkedDraft(root: string, file: string): Draft | undefined {
  const text = /\.(svg|pdf)$/i.test(file) ? undefined : textOf(file);
  if (text === undefined) return undefined;
  const name = displayPath(root, file);
  const place = {
    path: `${sourcePath(root, file)}.md`,
    file: name,
    sourceFile: file,
  };
  if (MARKDOWN.test(file)) {
    try {
      return textDraft({ ...place, kind: "linked" }, text, { title: name });
    } catch {
      // A template's front matter need not be valid, and is shown as written.
    }
  }
  if (text.length > LISTING_LENGTH) return undefined;
  const language = /^\.(\w+)$/.exec(extname(file))?.[1] ?? "text";
  return {
    ...place,
    kind: "listing",
    title: name,
    description: `The text of ${name}.`,
    body: `# ${codeSpan(name)}\n\n${listing(text, language)}\n`,
  };
}

/** The file's text as the runner decodes it, if it is text. */
function textOf(file: string): string | undefined {
  const bytes = readFileSync(file);
  try {
    const { text, encoding, mark } = decode(bytes);
    // Binary files too are full of zeros.
    const isGuess = encoding.startsWith("utf-16") && mark.length === 0;
    const isBinary = isGuess ? /(?![\t\n\r])\p{C}/u : /\0/;
    return isBinary.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}
