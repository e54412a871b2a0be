/** Reads the `preamble` setting, and gives an example what it uses of it. */

import type { Node } from "@babel/types";
import type { Example, Scope } from "./example.ts";
import { importedNames } from "./imports.ts";
import { declaredNames } from "./names.ts";
import { isInType, outerUses } from "./references.ts";
import { parseModule } from "./syntax.ts";

/** What every example may use. */
export interface Preamble {
  scope: Scope;
  /** Statements that give names a type, and no value. */
  declarations: { names: string[]; code: string; uses: string[] }[];
}

/** The specifier in a type such as `import("./a.ts").A`. */
export const TYPE_IMPORT = /(?<=\bimport\(\s*["'])[^"']+/g;

/** The preamble that `code` is, or what is wrong with it. */
export function parsePreamble(code: string): Preamble | string {
  const { file, error } = parseModule(code, "ts");
  if (!file || error) return error!.message;
  const { body } = file.program;
  const textOf = ({ start, end }: Node) => code.slice(start!, end!);
  const other = body.find((node) =>
    node.type !== "EmptyStatement" && !importsNames(node) &&
    !isDeclaration(node)
  );
  if (other) {
    return `${textOf(other)} is not a plain import of names, a type or a ` +
      'declare statement. Put code that must run in "setup"';
  }
  return {
    scope: importedNames(body),
    declarations: body.filter(isDeclaration).map((node) => ({
      names: declaredNames(node),
      code: textOf(node),
      uses: [...outerUses(node).keys()],
    })),
  };
}

function importsNames(node: Node): boolean {
  return node.type === "ImportDeclaration" && node.specifiers.length > 0 &&
    !node.attributes?.length;
}

function isDeclaration(node: Node): boolean {
  const isAmbient = "declare" in node && !!node.declare && !Object(node).global;
  return (isAmbient ||
    /^TS(TypeAlias|Interface)Declaration$/.test(node.type)) &&
    declaredNames(node).length > 0;
}

/** Whether the preamble declares `name`. */
export function declares({ declarations }: Preamble, name: string): boolean {
  return declarations.some(({ names }) => names.includes(name));
}

/** Gives `example` the declarations of the names that it uses and lacks. */
export function applyDeclarations(example: Example, preamble: Preamble): void {
  if (preamble.declarations.length === 0) return;
  const own = new Set<string>();
  const wanted = new Set<string>();
  const values = new Set<string>();
  for (let at: Example | undefined = example; at; at = at.previous) {
    const program = parseModule(at.whole ?? at.code, at.syntax).file?.program;
    for (const name of program?.body.flatMap(declaredNames) ?? []) {
      own.add(name);
    }
    for (const [name, uses] of program ? outerUses(program) : []) {
      wanted.add(name);
      if (!uses.every(isInType)) values.add(name);
    }
  }
  const scope = { ...example.scope };
  const chosen = new Set<Preamble["declarations"][number]>();
  for (const name of wanted) {
    if (own.has(name) || Object.hasOwn(scope, name)) continue;
    if (Object.hasOwn(preamble.scope, name)) {
      scope[name] = { ...preamble.scope[name], isType: true };
    }
    for (const one of preamble.declarations) {
      if (!one.names.includes(name)) continue;
      chosen.add(one);
      for (const used of one.uses) wanted.add(used);
    }
  }
  if (chosen.size === 0) return;
  const names = [...chosen].flatMap((one) => one.names);
  example.scope = scope;
  example.declarations = (example.declarations ?? "") +
    [...chosen].map(({ code }) => `${code};`).join("");
  example.needs = [
    ...example.needs ?? [],
    ...names.filter((name) => values.has(name)),
  ];
}
