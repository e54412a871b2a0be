/** Translates the places that a process names into the page's and the project's. */

import { fileURLToPath } from "node:url";
import type { Place } from "../core/parse/example.ts";
import type { SourceFile } from "../project/imports/source.ts";
import { displayPath } from "../project/read/project.ts";
import { MARK } from "../runtimes/host/work.ts";
import type { Runnable } from "./modules/mod.ts";

/** The URL of a module that the host served, with any place in it. */
const SERVED = new RegExp(
  `(file://(?:(?!file://).)+?)\\${MARK}(?::(\\d+):(\\d+))?`,
  "g",
);

/** A place on the page, or in a file that the example imports. */
export interface Origin {
  name: string;
  place?: Place;
  file?: SourceFile;
}

/** Reads the places in what one example printed and threw. */
export interface Translator {
  /** The first served module that `text` names. */
  originIn(text: string): Origin | undefined;
  /** Names pages and files in place of the modules that were served. */
  translate(text: string): string;
  /** Also names the project's other files by their paths. */
  forReport(text: string): string;
}

/** Fetches the source maps of the modules that `texts` name. */
export async function translatorFor(
  { test, instrumented, own, imported }: Runnable,
  texts: string[],
): Promise<Translator> {
  const keys = new Set(
    texts.flatMap((text) => [...text.matchAll(SERVED)].map(([, key]) => key)),
  );
  const named = keys.size > 0
    ? [...own, ...imported].flatMap((served) =>
      // A stack has its URLs decoded.
      [served.module.key, decodeURIComponent(served.module.key)]
        .filter((key) => keys.has(key)).map((key) => ({ ...served, key }))
    )
    : [];
  const maps = new Map(
    await Promise.all(
      named.map(async ({ key, file, origin }) =>
        [key, { file, origin: await origin() }] as const
      ),
    ),
  );

  function originOf([, key, line, column]: string[]): Origin {
    const { file, origin } = maps.get(key) ?? {};
    const name = file ? displayPath(file.path) : origin ? test.page.name : key;
    const place = origin?.({ line: +line, column: +column });
    if (!place) return { name, file };
    return { name, file, place: file ? place : instrumented.origin(place) };
  }

  const translate = (text: string) =>
    keys.size === 0 ? text : text.replace(SERVED, (...match) => {
      const { name, place } = originOf(match);
      return place ? `${name}:${place.line}:${place.column}` : name;
    });
  return {
    originIn(text) {
      const [match] = text.matchAll(SERVED);
      return match && originOf(match);
    },
    translate,
    forReport: (text) =>
      translate(text).replace(
        /file:\/\/\/[^\s"'()]+?(?=(:\d+)*([\s"'()]|$))/g,
        shortPath,
      ),
  };
}

function shortPath(url: string): string {
  try {
    return displayPath(fileURLToPath(url));
  } catch {
    return url;
  }
}
