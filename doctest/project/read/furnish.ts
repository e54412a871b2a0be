/** Gives the examples of a page what the settings, their package and the page itself supply. */

import { addAfterwords, type Library, loosen } from "../../core/loose/mod.ts";
import type { Scope } from "../../core/parse/example.ts";
import { applyDeclarations } from "../../core/parse/preamble.ts";
import { optionsOfPage } from "../settings/overrides.ts";
import { SOURCE } from "./discover.ts";
import { include } from "./include.ts";
import { aliasesFor, libraryFor, ownPackages } from "./library.ts";
import { linkNamedFiles } from "./named_files.ts";
import { Packages } from "./packages.ts";
import type { Page, ReadOptions } from "./page.ts";
import { preambleFor, setupSpecifier } from "./preamble.ts";

/** The pages that are read with the same options share what is found on disk. */
const packagesFor = new WeakMap<ReadOptions, Packages>();

/** `path` is the page's as it was found, and `exported` is what it exports, if it is a module. */
export function furnish(
  page: Page,
  path: string,
  exported: Scope | undefined,
  options: ReadOptions,
): void {
  const { examples } = page;
  const { run, preambles, setup, ...policy } = optionsOfPage(path, options);
  const preamble = preambleFor(page.path, preambles, options.root);
  const specifier = setup && setupSpecifier(setup, page.path);
  const packages = packagesFor.get(options) ?? new Packages();
  packagesFor.set(options, packages);
  for (const example of examples) {
    include(example, page.path);
    example.scope = preambles.length > 0 && !options.loose
      ? { ...preamble.scope, ...exported }
      : exported;
    if (specifier) example.setup = specifier;
    if (run === false) example.typesOnly = true;
  }
  if (options.loose) {
    const library = libraryFor(page, packages);
    const scope = /\.d\.[cm]?ts$/.test(path)
      ? throughLibrary(exported, library)
      : exported;
    for (const example of examples) example.scope = scope;
    loosen(examples, library, preamble, SOURCE.test(path));
    if (!SOURCE.test(path)) addAfterwords(examples, page.source.text);
  }
  for (const example of examples) applyDeclarations(example, preamble);
  linkNamedFiles(examples, page.path);
  page.policy = { ...policy, ...options.loose && ownPackages(page, packages) };
  if (options.loose) page.aliases = aliasesFor(page, packages);
}

/** A file of declarations has no values, so those that its package exports come from there. */
function throughLibrary(scope: Scope = {}, library: Library): Scope {
  return Object.fromEntries(
    Object.entries(scope).map((
      [name, own],
    ) => [name, !own.isType && library.find(name, true) || own]),
  );
}
