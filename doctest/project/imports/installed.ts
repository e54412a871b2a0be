/** Lists the installed packages that an import depends on. */

import { realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { allUnder, type Input } from "../input.ts";
import { ancestors, exists, readJson } from "../read/project.ts";
import { isInstalled, isPath, splitPackage } from "./link.ts";

/** It reads each package once. */
export class InstalledFiles {
  readonly #ofImport = new Map<string, string[]>();
  readonly #ofPackage = new Map<string, { files: string[]; needs: string[] }>();

  /**
   * All that an import from `folder` may load of packages, their types and what
   * they depend on, with the nearer places where one could be installed.
   */
  of(specifier: string, folder: string): Input[] {
    const [name, from] = isPath(specifier) || isAbsolute(specifier)
      ? packageAround(resolve(folder, specifier))
      : [splitPackage(specifier)[0], folder];
    if (!name || isBuiltin(specifier) || name.includes(":")) return [];
    const key = `${from}\0${name}`;
    if (!this.#ofImport.has(key)) {
      this.#ofImport.set(key, this.#follow(name, from));
    }
    return this.#ofImport.get(key)!;
  }

  #follow(name: string, folder: string): string[] {
    const wanted = withTypes(name, folder);
    const paths = new Set<string>();
    const seen = new Set<string>();
    for (const [name, from] of wanted) {
      const places = ancestors(from).map((at) =>
        join(at, "node_modules", name)
      );
      const at = places.findIndex(exists);
      for (const place of at < 0 ? places : places.slice(0, at + 1)) {
        paths.add(join(place, "package.json"));
      }
      const root = at >= 0 && realpathSync(places[at]);
      if (!root || seen.has(root)) continue;
      seen.add(root);
      const { files, needs } = this.#read(root);
      for (const file of files) paths.add(file);
      wanted.push(...needs.flatMap((name) => withTypes(name, root)));
    }
    return [...paths];
  }

  #read(root: string): { files: string[]; needs: string[] } {
    if (!this.#ofPackage.has(root)) {
      const manifest = join(root, "package.json");
      const { dependencies, peerDependencies, optionalDependencies } =
        exists(manifest) ? readJson(manifest) : {} as Record<string, object>;
      // The import graph has what is used of a package of the same workspace.
      this.#ofPackage.set(root, {
        files: isInstalled(root + sep) ? [allUnder(root)] : [],
        needs: Object.keys({
          ...dependencies,
          ...peerDependencies,
          ...optionalDependencies,
        }),
      });
    }
    return this.#ofPackage.get(root)!;
  }
}

function withTypes(name: string, folder: string): string[][] {
  const types = `@types/${name.replace(/^@(.*)\//, "$1__")}`;
  return [[name, folder], [types, folder]];
}

/** The name of the installed package that holds `path`, and where it is found from. */
function packageAround(path: string): [name: string, from: string] {
  const at = path.lastIndexOf(`${sep}node_modules${sep}`);
  if (at < 0) return ["", dirname(path)];
  const inner = path.slice(at + "/node_modules/".length).replaceAll(sep, "/");
  return [splitPackage(inner)[0], path.slice(0, at)];
}
