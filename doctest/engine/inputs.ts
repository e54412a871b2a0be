/** Lists all that a page's verdicts depend on. */

import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Closure, typeSite } from "../project/imports/graph.ts";
import { InstalledFiles } from "../project/imports/installed.ts";
import type { Setup } from "../project/imports/setup.ts";
import { isFile, projectFiles } from "../project/read/project.ts";
import type { Unit } from "../project/unit.ts";
import type { Projects } from "./tools.ts";

/** It remembers what it has found, so it serves for one state of the files. */
export class Inputs {
  readonly #projects: Projects;
  readonly #installed = new InstalledFiles();
  readonly #ofFolder = new Map<string, Promise<string[]>>();
  readonly #ofSetup = new Map<Setup, Promise<string[]>>();
  readonly #ofClosure = new Map<Closure, Promise<string[]>>();

  constructor(projects: Projects) {
    this.#projects = projects;
  }

  /** `requested` are the files that the page was seen to import by a computed specifier. */
  async of(
    { page, rules, tests }: Unit,
    requested: string[],
  ): Promise<string[]> {
    const graph = this.#projects.linker.graphOf(rules);
    const closures = new Set([
      ...tests.map(({ closure }) => closure),
      await graph.closureOf(requested.filter(isFile), []),
    ]);
    const lists = await Promise.all([
      this.#settingsOf(dirname(page.path)),
      once(this.#ofSetup, rules.setup, () => this.#globalsOf(rules.setup)),
      ...[...closures].map((closure) => this.#importsOf(closure)),
    ]);
    const included = page.examples.flatMap(({ included }) =>
      included?.path ?? []
    );
    return [
      ...new Set([page.path, ...included, ...requested, ...lists.flat()]),
    ];
  }

  /** The files that say how a file in `folder` is compiled. */
  #settingsOf(folder: string): Promise<string[]> {
    return once(this.#ofFolder, folder, async () => {
      const { configFiles, project } = await this.#projects.linker.setupOf(
        folder,
      );
      const locks = project.configs.flatMap(({ lock }) => lock ?? []);
      return [...projectFiles([folder]), ...configFiles, ...locks];
    });
  }

  /** The files that declare a setup's globals, with what those import. */
  async #globalsOf(setup: Setup): Promise<string[]> {
    const { linker, checker } = this.#projects;
    const { ambientFiles, types, project } = setup;
    const closure = await linker.graphOf(linker.rulesFor(setup)).closureOf(
      ambientFiles,
      types.map((specifier) => typeSite(specifier, project.root)),
    );
    return [
      ...ambientFiles,
      ...await checker.globalsOf(setup),
      ...await this.#importsOf(closure),
    ];
  }

  #importsOf(closure: Closure): Promise<string[]> {
    return once(this.#ofClosure, closure, async () => {
      const paths = [...closure.files.keys()];
      const settings = await Promise.all(
        [...new Set(paths.map((path) => dirname(path)))]
          .map((folder) => this.#settingsOf(folder)),
      );
      const others = closure.edges.flatMap(({ link, specifier, folder }) => {
        if (link.is === "local") return [];
        const url = link.is === "external" && link.url;
        return [
          link.is === "missing" ? link.paths : [],
          url && url.startsWith("file:") ? [fileURLToPath(url)] : [],
          this.#installed.of(specifier, folder),
        ];
      });
      return [...new Set([paths, ...new Set([...settings, ...others])].flat())];
    });
  }
}

function once<K, V>(known: Map<K, V>, key: K, make: () => V): V {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}
