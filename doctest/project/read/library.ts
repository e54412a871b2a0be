/** Says what a page's own package offers its examples, under `--loose`. */

import { basename, dirname, extname, sep } from "node:path";
import type { Library } from "../../core/loose/mod.ts";
import { isWithin } from "../../core/nearest.ts";
import type { Example, Scope } from "../../core/parse/example.ts";
import {
  isAccidental,
  isUniversal,
  runtimeWith,
} from "../../core/parse/globals.ts";
import { SOURCE } from "./discover.ts";
import { allExports, type Package, type Packages } from "./packages.ts";

/** What is needed of a page. */
interface Place {
  path: string;
  examples: Example[];
  source: { text: string };
}

/** A package may have an entry point for each function. These are searched. */
const MOST_ENTRY_POINTS = 50;

/** The exports of the package that a page documents. */
export function libraryFor(page: Place, packages: Packages): Library {
  const { path } = page;
  const home = homeOf(page, packages);
  const all = Object.keys(home?.entries ?? {});
  const folderOf = (subpath: string) => dirname(home!.entries[subpath]) + sep;
  // A source file belongs to the entry points above it, the nearest first.
  const above = all.filter((subpath) =>
    /^(index|mod)\./.test(basename(home!.entries[subpath])) &&
    path.startsWith(folderOf(subpath))
  ).sort((a, b) => folderOf(b).length - folderOf(a).length);
  const near = new Set([...above, ...all.filter((subpath) => subpath === ".")]);
  const among = (subpaths: Iterable<string>, name: string) => {
    for (const subpath of subpaths) {
      const scope = home!.exportsOf(subpath);
      if (Object.hasOwn(scope, name)) return scope[name];
    }
  };
  const own = home ? plain(basename(home.name)) : "";
  const isNamed = (name: string) =>
    own !== "" && [own, own.replace(/js$/, "")].includes(plain(name));
  let words: Set<string> | undefined;
  const isInCode = (name: string) =>
    (words ??= new Set(wordsIn(page.source.text))).has(name);
  return {
    isNamed,
    find: (name, anywhere) =>
      ownDefault(path, name) ?? among(near, name) ??
        (!anywhere || isUniversal(name) || runtimeWith(name) ||
            isAccidental(name)
          ? undefined
          : among(all.slice(0, MOST_ENTRY_POINTS), name)),
    names: () =>
      [...near].flatMap((subpath) => Object.keys(home!.exportsOf(subpath))),
    isElsewhere: (name) =>
      SOURCE.test(path) && isInCode(name) ||
      !!among(all.slice(0, MOST_ENTRY_POINTS), name) ||
      reachable(path, packages).some((one) =>
        one.entries["."] && Object.hasOwn(one.exportsOf("."), name)
      ),
    whole(name, members) {
      if (!home || near.size === 0) return;
      const scope = home.exportsOf([...near][0]);
      const hasAll = members.length > 0 &&
        members.every((member) => Object.hasOwn(scope, member));
      // `_`, `$` and an initial are how a library of functions is often named.
      const isShort = /^[_$A-Z]$/.test(name) || name === own[0];
      if (hasAll && (isNamed(name) || isShort)) {
        return { from: scope[members[0]].from, imported: "*" };
      }
      // Where none of its members is like an export, `_` is another library.
      const exported = Object.keys(scope).filter((one) => one !== "default");
      const isAlike = exported.length < 2 ||
        members.some((member) =>
          member === "" || exported.some((one) => isWithin(member, one, 1))
        );
      return isNamed(name) || /^[_$]$/.test(name) && isAlike
        ? scope.default
        : undefined;
    },
  };
}

/** A source file's default export that has no name goes by the file's. */
function ownDefault(path: string, name: string): Scope[string] | undefined {
  const stem = basename(path, extname(path));
  const own = stem === "index" ? basename(dirname(path)) : stem;
  if (!SOURCE.test(path) || plain(own) !== plain(name)) return;
  const scope = allExports(path, `./${encodeURIComponent(basename(path))}`);
  return Object.hasOwn(scope, name) ? scope[name] : scope.default;
}

/** The words of a module's code, without those of its documentation. */
function wordsIn(source: string): string[] {
  return source.replace(/\/\*\*[^]*?\*\//g, "").split(/[^\w$]+/);
}

function plain(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}

/** The packages that a page may mean by their names, its own first. */
function reachable(path: string, packages: Packages): Package[] {
  const around = packages.around(dirname(path));
  return [...around, ...around.flatMap((one) => packages.membersOf(one))];
}

/** Their names, and the page's specifiers that one of them exports and has yet to build. */
export function ownPackages(
  page: Place,
  packages: Packages,
): { packages: string[]; unbuilt: string[] } {
  const all = reachable(page.path, packages);
  const unbuilt = specifiersOf(page).filter((specifier) =>
    all.some((one) => one.declares(subpathOf(specifier, one)))
  );
  return { packages: all.map(({ name }) => name), unbuilt };
}

/** The package that holds a page, or else the one of its workspace that it is about. */
function homeOf(page: Place, packages: Packages): Package | undefined {
  const around = packages.around(dirname(page.path));
  const hasCode = (one: Package) => Object.keys(one.entries).length > 0;
  const names = [
    ...specifiersOf(page),
    ...around.flatMap(({ name, root }) => [name, basename(root)]),
  ];
  return around.find(hasCode) ??
    names.flatMap((specifier) =>
      reachable(page.path, packages)
        .filter((one) => subpathOf(specifier, one) && hasCode(one))
    )[0];
}

/** Files for the specifiers that name a package which is not built or linked. */
export function aliasesFor(
  page: Place,
  packages: Packages,
): Record<string, string> | undefined {
  const candidates = reachable(page.path, packages);
  const home = homeOf(page, packages);
  const specifiers = new Set([
    ...home ? [home.name] : [],
    ...specifiersOf(page),
  ]);
  // What those packages import from each other is no more built than they are.
  for (const specifier of specifiers) {
    const owner = candidates.find((one) => subpathOf(specifier, one));
    for (const one of candidates) {
      if (!owner?.dependsOn(one.name)) continue;
      Object.keys(one.entries).slice(0, MOST_ENTRY_POINTS)
        .forEach((subpath) => specifiers.add(one.name + subpath.slice(1)));
    }
  }
  const aliases = [...specifiers].flatMap((specifier) =>
    candidates.flatMap((one) => {
      const subpath = subpathOf(specifier, one);
      const file = subpath && one.fileOf(subpath);
      if (!file) return [];
      const works = one === candidates[0] && one.importsItself(subpath);
      return [works ? [] : [[specifier, file]]];
    })[0] ?? []
  );
  return aliases.length > 0 ? Object.fromEntries(aliases) : undefined;
}

function subpathOf(specifier: string, { name }: Package): string | undefined {
  return `${specifier}/`.startsWith(`${name}/`)
    ? `.${specifier.slice(name.length)}`
    : undefined;
}

/** What a page's examples import, and perhaps some other strings. */
function specifiersOf({ examples }: Place): string[] {
  return examples.flatMap(({ code, declarations = "", scope = {} }) => [
    ...(code + declarations).match(
      /(?<=\b(?:from|import|require|module)\s*\(?\s*["'])[^"'\n]+/g,
    ) ?? [],
    ...Object.values(scope).map(({ from }) => from),
  ]);
}
