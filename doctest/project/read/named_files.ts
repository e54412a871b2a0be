/** Lets the blocks of a page import those that name their files. */

import { dirname, posix, resolve } from "node:path";
import { saysItOmits } from "../../core/loose/mod.ts";
import type { Example } from "../../core/parse/example.ts";
import { findExports } from "../../core/parse/exports.ts";
import { importedNames } from "../../core/parse/imports.ts";
import { identifiersIn } from "../../core/parse/names.ts";
import { parseModule } from "../../core/parse/syntax.ts";
import { scan } from "../../core/program/scan.ts";
import { isFile } from "./files.ts";
import { candidatesOf } from "./project.ts";

const ENDING = /\.[cm]?[jt]sx?$/;
const FIRST_LINE =
  /^\s*\/[/*] *(?:file(?:name)?: *)?([\w@.~/()[\]-]+\.[cm]?[jt]sx?) *(?:\*\/)?\n/i;

/** Gives each example the `files` that it imports, directly or not. */
export function linkNamedFiles(examples: Example[], page: string): void {
  markStarted(examples);
  const named = examples.flatMap((example) => {
    const { code, flags, skipReason, fragment } = example;
    const name = nameOf(example);
    const isWhole = !flags.ignore && !flags.compileFail && !skipReason &&
      !fragment && /^\s*export\b/m.test(code);
    return name && isWhole ? [{ example, name, stem: stemOf(name) }] : [];
  });
  if (named.length === 0) return;

  /** The nearest block above `importer` that `specifier` names, or else the first below. */
  function blockFor(specifier: string, importer: Example): Example | undefined {
    const wanted = `/${stemOf(specifier)}`;
    const others = named.filter(({ example }) => example !== importer);
    const folder = posix.dirname(nameOf(importer) ?? ".");
    const path = posix.join(folder, specifier).replace(ENDING, "");
    const exact = others.filter(({ name }) =>
      posix.normalize(name).replace(ENDING, "") === path
    );
    // Docs often leave out the folders above a file, or name it from another.
    const alike = others.filter(({ stem }) =>
      `/${stem}`.endsWith(wanted) || wanted.endsWith(`/${stem}`)
    );
    const fitting = (exact.length > 0 ? exact : alike).map(({ example }) =>
      example
    );
    // One of several versions, or an excerpt, need not have all that its file does.
    const isSure = fitting.length === 1 && !fitting[0].assumed?.length &&
      !saysItOmits(fitting[0].code);
    const able = isSure || !importer.loose
      ? fitting
      : exporting(namesFrom(specifier, importer), fitting);
    return able.findLast(({ line }) => line < importer.line) ?? able[0];
  }

  for (const example of examples) {
    if (example.code.includes("@filename")) continue;
    const files = new Map([["", example]]);
    for (const [name, importer] of files) {
      for (const specifier of relativeImports(importer)) {
        const path = posix.join(posix.dirname(name), specifier);
        if (candidatesOf(resolve(dirname(page), path)).some(isFile)) continue;
        const block = blockFor(specifier, importer);
        if (!block || [...files.values()].includes(block)) continue;
        files.set(`${path.replace(ENDING, "")}.${block.syntax}`, block);
      }
    }
    files.delete("");
    if (files.size === 0) continue;
    example.files = [...files].reverse()
      .map(([name, block]) => ({
        name,
        block: { ...block, files: undefined },
      }));
  }
}

function markStarted(examples: Example[]): void {
  for (const example of examples) {
    const name = nameOf(example);
    if (!name || /^\s*export\b/m.test(example.code)) continue;
    const quoted = ["'", '"', "`"].map((quote) => posix.basename(name) + quote);
    const names = ({ code }: Example) =>
      quoted.some((text) => code.includes(text));
    if (examples.some((other) => other !== example && names(other))) {
      example.isStarted = true;
    }
  }
}

/** The exports that a block imports from `specifier`. */
function namesFrom(specifier: string, { code, syntax }: Example): string[] {
  const body = parseModule(code, syntax).file?.program.body ?? [];
  return Object.values(importedNames(body))
    .filter(({ from, imported }) => from === specifier && imported !== "*")
    .map(({ imported }) => imported);
}

/** The blocks that export all of `names`, or may do so through another file. */
function exporting(names: string[], blocks: Example[]): Example[] {
  return blocks.filter((block) => {
    if (/^export (\*|\{.*\} from)/m.test(block.code)) return true;
    const exported = exportsOf(block);
    return names.every((name) => exported.includes(name));
  });
}

function exportsOf({ code, syntax }: Example): string[] {
  const { file } = parseModule(code, syntax);
  if (!file) return [];
  const { names, hasDefault } = findExports(file);
  return [
    ...[...names.values()].map(({ imported }) => imported),
    ...hasDefault ? ["default"] : [],
  ];
}

function nameOf({ file, code }: Example): string | undefined {
  return file ?? FIRST_LINE.exec(code)?.[1];
}

/** `./src/store/index.js` is `src/store`. */
function stemOf(name: string): string {
  return name.replace(/^([.@~]*\/)+/, "").replace(ENDING, "").replace(
    /\/index$/,
    "",
  );
}

function relativeImports(
  { code, syntax, scope = {}, previous }: Example,
): string[] {
  const words = new Set(identifiersIn(code));
  const own = /["']\.\.?\//.test(code)
    ? scan(code, parseModule(code, syntax).file).imports
    : [];
  return [
    ...own.map(({ specifier }) => specifier),
    ...[...words].flatMap((word) =>
      Object.hasOwn(scope, word) ? scope[word].from : []
    ),
    ...previous ? relativeImports(previous) : [],
  ].filter((specifier) => /^\.\.?\//.test(specifier));
}
