/** `--update`: writes what really happened into the claims that were wrong. */

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import type { Result } from "../../project/test.ts";
import { encode } from "../../project/read/encoding.ts";
import type { Page } from "../../project/read/page.ts";
import { applyEdits } from "./edit.ts";
import { replaceFile } from "../../project/system/replace_file.ts";

/** What was done to a page. */
export interface Update {
  page: Page;
  /** How many claims were written. */
  written: number;
  /** Why some were not. */
  problems: string[];
}

/** Updates each page for which `results` have a fix. */
export function updatePages(results: Result[]): Update[] {
  return [...Map.groupBy(results, ({ page }) => page)].flatMap(
    ([page, own]) => {
      const edits = own.flatMap(({ example, failures }) =>
        failures.flatMap(({ fix }) => fix ? [{ example, fix }] : [])
      );
      if (edits.length === 0) return [];
      const { text, refused } = applyEdits(page, edits);
      const problems = refused.map(({ fix }) =>
        `Cannot update ${page.name}:${fix.from.line}: the result has ` +
        "characters that cannot be written there" +
        (fix.kind === "output" ? ", or no place for the fence's dots" : "")
      );
      try {
        if (refused.length < edits.length) replace(page, text);
        return { page, written: edits.length - refused.length, problems };
      } catch (error) {
        const why = (error as Error).message;
        const problem = `Cannot update ${page.name}: ${why}`;
        return { page, written: 0, problems: [problem] };
      }
    },
  );
}

function replace({ path, source }: Page, text: string): void {
  if (Buffer.compare(readFileSync(path), encode(source)) !== 0) {
    throw new Error("it changed while its examples ran");
  }
  replaceFile(path, encode({ ...source, text }));
}
