/** Asks the compiler what the library exports. */

import { resolve } from "node:path";
import ts from "typescript";
import { isFile, isWithin, wayTo } from "../../settings/paths.ts";
import type { Project } from "../../settings/project.ts";
import { functionOf, isMutable } from "./header.ts";
import { type Described, describeMembers } from "./members.ts";
import type { Api, Export } from "./model.ts";
import { signaturesOf, targetOf } from "./signatures.ts";

/** One thing under one name, however many modules export it. */
interface Found {
  name: string;
  /** The first module's own symbol for it, which may be an alias. */
  exported: ts.Symbol;
  symbol: ts.Symbol;
  specifiers: string[];
}

/** Reads the exports of the project's modules, which lie in `library`. */
export function readApi(project: Project, library: string[]): Api {
  const modules = Object.entries(project.modules)
    .map(([specifier, file]) => [specifier, typedFile(file)]);
  const program = ts.createProgram(
    modules.map(([, file]) => file),
    compilerOptions(project),
  );
  const checker = program.getTypeChecker();

  const found = new Map<ts.Symbol, Found[]>();
  for (const [specifier, file] of modules) {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      const symbol = targetOf(exported, checker);
      const names = found.get(symbol) ?? [];
      const known = names.find((x) => x.exported.name === exported.name);
      const name = nameOf(exported, symbol);
      if (known) known.specifiers.push(specifier);
      else if (!names.some((other) => other.name === name)) {
        names.push({ name, exported, symbol, specifiers: [specifier] });
      }
      found.set(symbol, names);
    }
  }

  const described = [...found.values()].flat().flatMap((one) => {
    const { name, exported, symbol, specifiers } = one;
    const chapter = chapterOf(one, project, library, checker);
    const declarations = symbol.declarations ?? [];
    return [...Map.groupBy(declarations, kindOf)].flatMap(
      ([kind, nodes]): Described[] => {
        const signatures = kind ? signaturesOf(nodes, name, checker) : [];
        if (!kind || signatures.length === 0) return [];
        const file = resolve(nodes[0].getSourceFile().fileName);
        const isDefault = exported.name === "default";
        const item: Export = {
          ...{ name, kind, isDefault, specifiers, file, chapter, signatures },
          members: [],
          shares: [],
        };
        return [{ symbol, node: nodes[0], item }];
      },
    );
  });
  describeMembers(described, program);
  return {
    exports: described.map(({ item }) => item),
    files: program.getSourceFiles().map(({ fileName }) => resolve(fileName))
      .filter((file) => !/[\\/]node_modules[\\/]/.test(file)),
  };
}

/** JavaScript is described by the declarations beside it, if there are any. */
function typedFile(file: string): string {
  const declarations = file.replace(/\.([cm]?)js$/, ".d.$1ts");
  return isFile(declarations) ? declarations : file;
}

function compilerOptions(project: Project): ts.CompilerOptions {
  const { root, imports = {}, modules, compilerOptions = {} } = project;
  const { baseUrl, paths } = ts.convertCompilerOptionsFromJson(
    compilerOptions,
    root,
  ).options;
  const mapped = Object.entries({ ...imports, ...modules })
    .filter(([, target]) => !/^\w{2,}:/.test(target))
    .map(([name, target]) => {
      const star = name.endsWith("/") ? "*" : "";
      return [name + star, [resolve(root, target + star)]];
    });
  const aliased = Object.entries(paths ?? {}).map(([name, targets]) => [
    name,
    targets.map((target) => resolve(baseUrl ?? root, target)),
  ]);
  return {
    strict: true,
    allowJs: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    types: [],
    baseUrl,
    paths: Object.fromEntries([...aliased, ...mapped]),
  };
}

/** A default export goes by the name that its author gave it. */
function nameOf(exported: ts.Symbol, symbol: ts.Symbol): string {
  if (exported.name !== "default") return exported.name;
  const names = [exported, symbol].flatMap((x) => x.declarations ?? [])
    .map((node) =>
      (ts.isExportSpecifier(node)
        ? node.propertyName
        : ts.getNameOfDeclaration(node))?.getText()
    );
  return names.find((name) => name && name !== "default") ?? "default";
}

function kindOf(node: ts.Node): Export["kind"] | undefined {
  if (functionOf(node)) return "function";
  if (ts.isClassLike(node)) return "class";
  if (ts.isInterfaceDeclaration(node)) return "interface";
  if (ts.isEnumDeclaration(node)) return "enum";
  if (ts.isSourceFile(node) || ts.isModuleDeclaration(node)) return "namespace";
  if (ts.isTypeAliasDeclaration(node) || ts.isJSDocTypedefTag(node)) {
    return "type";
  }
  // Setting a property on a function counts as declaring the function again.
  if (ts.isIdentifier(node)) return undefined;
  return isMutable(node) ? "variable" : "constant";
}

/**
 * The subpath, for what the main module does not export. Otherwise the folder
 * of the library that declares it or, if that is private, that passes it on.
 */
function chapterOf(
  { exported, specifiers: [specifier] }: Found,
  project: Project,
  library: string[],
  checker: ts.TypeChecker,
): string {
  if (specifier !== project.name) {
    return specifier.slice(project.name.length + 1);
  }
  const files: string[] = [];
  let symbol: ts.Symbol | undefined = exported;
  for (const seen = new Set(); symbol && !seen.has(symbol);) {
    seen.add(symbol);
    const file = symbol.declarations?.[0]?.getSourceFile().fileName;
    if (file) files.unshift(resolve(file));
    symbol = symbol.flags & ts.SymbolFlags.Alias
      ? checker.getImmediateAliasedSymbol(symbol)
      : undefined;
  }
  const folders = files.flatMap((file) => {
    const top = library.find((folder) => isWithin(folder, file));
    return top ? wayTo(top, file).split("/").slice(0, -1).slice(0, 1) : [];
  });
  return folders.find((name) =>
    !/^(_|(internal|node_modules|src)$)/.test(name)
  ) ?? "";
}
