/**
 * The modules that examples can import in a browser: the project's entry
 * points, and whatever else its examples import.
 *
 * @module
 */

import { isDeepStrictEqual } from "node:util";
import type { Example } from "../../../doctest/core/parse/mod.ts";
import { exampleNeeds, pathsOf } from "../../render/example/program.ts";
import type { JsxOptions } from "../../render/example/jsx.ts";
import type { Needs } from "../../render/example/needs.ts";
import type { Project } from "../../settings/project.ts";
import type { Files } from "../files.ts";
import { declarationFiles, jsxOptions } from "./declarations.ts";
import type { Scripts } from "./manifest.ts";
import { bundleScripts } from "./scripts.ts";
import { isRelative } from "./specifier.ts";

/** A page's examples, and the folder that their relative imports start from. */
export interface PageExamples {
  folder: string;
  examples: Example[];
}

/** One state of the project's library. Make a new one when its code changes. */
export class BrowserLibrary {
  readonly project: Project;
  /** The project's options, once an example has needed them. */
  jsx?: JsxOptions;
  readonly #cache: string;
  #keys?: Pick<Needs, "values" | "types">;
  #bundled: { scripts: Scripts; files: Files } = {
    scripts: {},
    files: new Map(),
  };
  #declarations?: Promise<Files>;

  constructor(project: Project, cache: string) {
    this.project = project;
    this.#cache = cache;
  }

  /** What came of each module. */
  get scripts(): Scripts {
    return this.#bundled.scripts;
  }

  /** Bundles what all the site's `pages` import, unless that is done. */
  async prepare(pages: PageExamples[]): Promise<void> {
    const hasJsx = pages.flatMap(({ examples }) => examples)
      .some(({ syntax }) => syntax.endsWith("x"));
    if (hasJsx) this.jsx ??= await jsxOptions(this.project);
    const keysOf = (kind: "values" | "types") =>
      pages.flatMap(({ folder, examples }) =>
        examples.filter(({ flags }) => !flags.ignore).flatMap((example) => {
          const paths = pathsOf(example, folder, this.project.root);
          return exampleNeeds(example, this.jsx)[kind]
            .map((name) => isRelative(name) ? paths![name] : name);
        })
      ).sort();
    const own = Object.keys(this.project.modules);
    const keys = {
      values: [...new Set([...own, ...keysOf("values")])],
      types: [...new Set(keysOf("types"))],
    };
    if (isDeepStrictEqual(keys, this.#keys)) return;
    this.#bundled = await bundleScripts(
      keys.values,
      this.project,
      this.#cache,
      this.jsx,
    );
    this.#keys = keys;
    this.#declarations = undefined;
  }

  /** The files of the prepared modules, and the compiler's. */
  async files(): Promise<Files> {
    const { scripts, files } = this.#bundled;
    const runnable = Object.keys(scripts).filter((x) => "files" in scripts[x]);
    this.#declarations ??= declarationFiles(
      [...runnable, ...this.#keys?.types ?? []],
      this.project,
      this.#cache,
    );
    return new Map([...files, ...await this.#declarations]);
  }
}
