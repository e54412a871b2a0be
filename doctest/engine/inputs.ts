/** Lists all that a page's verdicts depend on, once it has been read. */

import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { alternativesOf } from "../project/imports/alternatives.ts";
import {
  type Closure,
  type Edge,
  type Site,
  typeSite,
} from "../project/imports/graph.ts";
import { InstalledFiles } from "../project/imports/installed.ts";
import { isInstalled, isPath, splitPackage } from "../project/imports/link.ts";
import type { ImportRules, Setup } from "../project/imports/setup.ts";
import {
  allUnder,
  ambientUnder,
  type Input,
  namesIn,
} from "../project/input.ts";
import { isFile, isFolder } from "../project/read/files.ts";
import { ancestors, projectFiles } from "../project/read/project.ts";
import { isWithin } from "../project/settings/glob.ts";
import type { Unit } from "../project/unit.ts";
import { once } from "./disk.ts";
import type { Projects } from "./tools.ts";

/** They stand for what a package loads without listing it. */
const LOCKS = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

/** Whether these are installed decides the compiler's defaults and globals. */
const TOOLS = ["typescript", "@types/node", "@types/bun", "bun-types"];

const REFERENCE = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/gm;
const JSDOC_IMPORT =
  /(?:[{<|]\s*(?:typeof )?import\(|@import\b[^"']*)["']([^"']+)/g;

/** It remembers what it has found, so it serves for one state of the files. */
export class Inputs {
  readonly #projects: Projects;
  readonly #isChecked: boolean;
  readonly #installed = new InstalledFiles();
  readonly #ofFolder = new Map<string, Promise<Input[]>>();
  readonly #ofSetup = new Map<Setup, Promise<Input[]>>();
  readonly #ofClosure = new Map<Closure, Promise<Input[]>>();
  readonly #ofEdge = new Map<string, Input[]>();
  readonly #locks = new Map<string, string>();

  constructor(projects: Projects, isChecked: boolean) {
    this.#projects = projects;
    this.#isChecked = isChecked;
  }

  /** `requested` are the files that the page was seen to import by a computed specifier. */
  async of(
    { page, rules, tests }: Unit,
    requested: string[],
  ): Promise<Input[]> {
    const folder = dirname(page.path);
    const closures = new Set([
      ...tests.map(({ closure }) => closure),
      await this.#projects.linker.graphOf(rules).closureOf(
        requested.filter(isFile),
        tests.flatMap(({ program }) => commentSites(program.code, folder)),
      ),
    ]);
    const lists = await Promise.all([
      this.#settingsOf(folder),
      once(this.#ofSetup, rules.setup, () => this.#globalsOf(rules.setup)),
      ...[...closures].map((closure) => this.#importsOf(closure, rules)),
    ]);
    return [...new Set([requested, ...lists].flat())];
  }

  /** The files that say how a file in `folder` is compiled. */
  #settingsOf(folder: string): Promise<Input[]> {
    return once(this.#ofFolder, folder, async () => {
      const { configFiles, project } = await this.#projects.linker.setupOf(
        folder,
      );
      const locks = project.configs.flatMap(({ lock }) => lock ?? []);
      return [...projectFiles([folder]), ...configFiles, ...locks];
    });
  }

  /** The files that declare a setup's globals, with what those import, and where more may appear. */
  async #globalsOf(setup: Setup): Promise<Input[]> {
    const { linker, checker } = this.#projects;
    const { ambientFiles, types, project, searched, options } = setup;
    const rules = linker.rulesFor(setup);
    const closure = await linker.graphOf(rules).closureOf(
      ambientFiles,
      types.map((specifier) => typeSite(specifier, project.root)),
    );
    const above = ancestors(project.root);
    const stores = above.map((folder) => join(folder, "node_modules"));
    const typeRoots = options.typeRoots as string[] | undefined ??
      stores.map((store) => join(store, "@types"));
    const folders = searched.filter(isFolder);
    const outermost = folders.filter((folder) =>
      !folders.some((other) => other !== folder && isWithin(folder, other))
    );
    return [
      ...above.flatMap((folder) => LOCKS.map((name) => join(folder, name))),
      ...stores.flatMap((store) =>
        TOOLS.map((name) => join(store, name, "package.json"))
      ),
      ...typeRoots.map(namesIn),
      ...outermost.map(ambientUnder),
      ...this.#isChecked ? await checker.globalsOf(setup) : [],
      ...await this.#importsOf(closure, rules),
    ];
  }

  #importsOf(closure: Closure, rules: ImportRules): Promise<Input[]> {
    return once(this.#ofClosure, closure, async () => {
      const { files, edges } = await this.#withComments(closure, rules);
      const paths = [...files.keys()];
      const settings = await Promise.all(
        [...new Set(paths.map((path) => dirname(path)))]
          .map((folder) => this.#settingsOf(folder)),
      );
      const others = edges.map((edge) =>
        once(
          this.#ofEdge,
          [rules.id, edge.folder, edge.specifier, edge.kind, edge.types].join(),
          () => this.#besides(edge, rules.setup),
        )
      );
      return [...new Set([paths, ...new Set([...settings, ...others])].flat())];
    });
  }

  /** A closure with what only the compiler follows: references, and JSDoc's imports. */
  async #withComments(closure: Closure, rules: ImportRules): Promise<Closure> {
    const files = new Map(closure.files);
    const edges = [...closure.edges];
    for (const { path, text } of files.values()) {
      const sites = commentSites(text, dirname(path));
      if (sites.length === 0) continue;
      const graph = this.#projects.linker.graphOf(rules);
      const more = await graph.closureOf([], sites);
      for (const [path, file] of more.files) files.set(path, file);
      edges.push(...more.edges);
    }
    return { files, edges };
  }

  /** What an import depends on, other than the local files that it leads to. */
  #besides(edge: Edge, setup: Setup): Input[] {
    const { link, typesLink, specifier, types, folder } = edge;
    const ofLink = (link: Edge["link"], specifier: string): Input[] => {
      if (link.is === "local") return [];
      const installed = this.#installed.of(specifier, folder);
      if (link.is === "missing") return [...link.paths, ...installed];
      const { url = "node:" } = link;
      if (/^(node|data|bun):/.test(url)) return installed;
      if (url.startsWith("file:")) {
        const path = fileURLToPath(url);
        const own = isInstalled(path) ? this.#installed.of(path, folder) : [];
        return [path, ...installed, ...own];
      }
      const own = this.#installed.of(url, folder);
      const isPinned =
        own.some((input) => input === allUnder(dirname(input))) ||
        this.#isLocked(url, setup);
      return isPinned ? own : [...own, url];
    };
    return [
      ...ofLink(link, specifier),
      ...typesLink ? ofLink(typesLink, types!) : [],
      ...alternativesOf(edge, setup),
    ];
  }

  #isLocked(url: string, { project }: Setup): boolean {
    const lock = project.configs.at(-1)?.lock;
    if (!lock || !isFile(lock)) return false;
    const text = once(this.#locks, lock, () => readFileSync(lock, "utf8"));
    const [scheme] = /^(npm|jsr):/.exec(url) ?? [];
    return text.includes(
      scheme
        ? `"${scheme}${splitPackage(url.replace(/^...:\/?/, ""))[0]}@`
        : `"${url}"`,
    );
  }
}

/** The files and packages that the comments of `code` name for their types. */
function commentSites(code: string, folder: string): Site[] {
  const references = [...code.matchAll(REFERENCE)].map(([, kind, name]) =>
    kind === "path" && !isPath(name) ? resolve(folder, name) : name
  );
  const imports = [...code.matchAll(JSDOC_IMPORT)].map(([, name]) => name);
  return [...references, ...imports].map((name) => typeSite(name, folder));
}
