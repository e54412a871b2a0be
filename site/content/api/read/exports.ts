/** Asks the compiler what the library exports. */

import { resolve } from "node:path";
import ts from "typescript";
import { displayPath, isWithin, wayTo } from "../../../settings/paths.ts";
import type { Project } from "../../../settings/project.ts";
import { type Api, type Export, NO_API } from "../model.ts";
import { commentOn, isHidden } from "./comments.ts";
import { shown } from "./docs.ts";
import { Items } from "./items.ts";
import { type Exported, exportsOf, moduleOf } from "./modules.ts";
import { programOf } from "./program.ts";
import { Symbols } from "./symbols.ts";

/** One thing under one name, however many modules export it. */
interface Found {
  name: string;
  /** As the first of those modules exports it. */
  exported: Exported;
  chapter: string;
  specifiers: string[];
}

/** Reads the exports of the project's modules, which lie in `library`. */
export function readApi(project: Project, library: string[]): Api {
  const program = programOf(project);
  const symbols = new Symbols(program);
  const items = new Items(symbols);
  const { modules, warnings } = structuredClone(NO_API);
  const found = new Map<ts.Symbol, Found[]>();

  for (const [specifier, code] of Object.entries(project.modules)) {
    const exportsIn = (file: string) => {
      const source = program.getSourceFile(file);
      const module = source && moduleOf(source, specifier, symbols);
      return module ? exportsOf(module, symbols) : [];
    };
    const file = project.declarations[specifier] ?? code;
    const source = program.getSourceFile(file);
    const comment = source ? commentOn(source) : [];
    if (isHidden(comment)) continue;
    const all = exportsIn(file);
    const part = partOf(specifier, project);
    const words = source ? shown(comment, source, symbols) : [];
    if (words.length > 0) modules.push({ chapter: part, comment: words });
    warnings.push(
      ...gapsIn(source, all, symbols).map((gap) =>
        `${displayPath(project.root, file)}: Cannot describe ${gap}`
      ),
    );
    // The folders of declarations that are kept apart say nothing of the library's.
    const isApart = !file.startsWith(code.replace(/\.\w+$/, "."));
    const inCode = new Map(
      (isApart ? exportsIn(code) : all).map(({ name, alias }) => [name, alias]),
    );
    for (const exported of all) {
      if (exported.isHidden) {
        items.hide(exported.symbol);
        continue;
      }
      const names = found.get(exported.symbol) ?? [];
      const known = names.find((x) => x.exported.name === exported.name);
      const name = nameOf(exported, specifier);
      if (known) known.specifiers.push(specifier);
      else if (!names.some((other) => other.name === name)) {
        const alias = inCode.get(exported.name);
        const chapter = part || alias && folderOf(alias, library, symbols) ||
          "";
        names.push({ name, exported, chapter, specifiers: [specifier] });
      }
      found.set(exported.symbol, names);
    }
  }

  const exports = [...found.values()].flat().flatMap((one): Export[] => {
    const { name, exported, chapter, specifiers } = one;
    const isDefault = exported.name === "default";
    const isWhole = exported.alias.name === ts.InternalSymbolName.ExportEquals;
    // Earlier builds could not read such a module, and so put it under the next.
    const isJavaScript = /\.c?js$/.test(project.modules[specifiers[0]]);
    const otherChapters = (isJavaScript ? specifiers.slice(1, 2) : []).map((
      specifier,
    ) => partOf(specifier, project));
    return items.declare(exported.symbol, name, exported.comment)
      // What the namespace of `export =` holds are the module's named exports.
      .filter(({ kind }) => !isWhole || kind !== "namespace")
      .map((item) =>
        Object.assign(item, { isDefault, specifiers, chapter, otherChapters })
      );
  });
  const unexported = items.finish();
  for (const { file, line, name } of symbols.unresolved) {
    warnings.push(
      `${
        displayPath(project.root, file)
      }:${line}: Cannot inherit the comment of "${name}": the compiler finds no such name there`,
    );
  }
  return {
    ...{ exports, unexported, modules, warnings },
    files: program.getSourceFiles().map(({ fileName }) => resolve(fileName))
      .filter((file) => isOwnFile(file, project)),
  };
}

function isOwnFile(file: string, { root }: Project): boolean {
  const path = isWithin(root, file) ? `/${wayTo(root, file)}` : file;
  return !/[\\/]node_modules[\\/]/.test(path);
}

/** What an entry point may export that the compiler cannot see, each with the cause. */
function gapsIn(
  source: ts.SourceFile | undefined,
  all: Exported[],
  { checker }: Symbols,
): string[] {
  const stars = [...source?.statements ?? []].filter(ts.isExportDeclaration)
    .flatMap(({ exportClause, moduleSpecifier: from }) =>
      !exportClause && from && !checker.getSymbolAtLocation(from)
        ? `what it exports from ${from.getText()}: the compiler finds no types for that module`
        : []
    );
  const unknown = all
    .filter(({ symbol, isHidden }) => !isHidden && !symbol.declarations?.length)
    .filter(({ name }) => name !== "prototype")
    .map(({ name }) =>
      `its export "${name}": the compiler finds no declaration of it`
    );
  if (all.length > 0 || stars.length > 0) return [...stars, ...unknown];
  return [
    "it in the API reference: the compiler finds no `export` or `module.exports` in it. " +
    'If it is a bundle, name its declarations as "types" in package.json, or its source in "site.entries"',
  ];
}

/** A default export goes by the name that its author gave it. */
function nameOf({ name, alias, symbol }: Exported, specifier: string): string {
  if (name !== "default") return name;
  const isWhole = alias.name === ts.InternalSymbolName.ExportEquals;
  const names = (isWhole ? [symbol] : [alias, symbol])
    .flatMap(({ declarations = [] }) => declarations)
    .map((node) =>
      (ts.isExportSpecifier(node)
        ? node.propertyName
        : ts.getNameOfDeclaration(node))?.getText()
    );
  return names.find((name) => name && !/^(default|exports)$/.test(name)) ??
    (isWhole ? specifier.replace(/.*\//, "") : "default");
}

/** A module's subpath. In a workspace, its package's name without the scope comes first. */
function partOf(specifier: string, { name, modules }: Project): string {
  if (`${specifier}/`.startsWith(`${name}/`)) {
    return specifier.slice(name.length + 1);
  }
  const short = (other: string) => other.replace(/^@[^/]*\//, "");
  const isClear = Object.keys(modules).every((other) =>
    other === specifier || short(other) !== short(specifier)
  );
  return isClear ? short(specifier) : specifier.replace(/^@/, "");
}

/** The folder of the library that declares a name or, if that is private, that passes it on. */
function folderOf(
  alias: ts.Symbol,
  library: string[],
  symbols: Symbols,
): string | undefined {
  const folders = symbols.wayOf(alias).reverse().flatMap(({ declarations }) => {
    const name = declarations?.[0]?.getSourceFile().fileName;
    const top = name && library.find((folder) => isWithin(folder, name));
    return top ? wayTo(top, name).split("/").slice(0, -1).slice(0, 1) : [];
  });
  return folders.find((name) =>
    !/^(_|(internal|node_modules|src)$)/.test(name)
  );
}
