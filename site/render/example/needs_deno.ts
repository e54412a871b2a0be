import type { TSModuleDeclaration } from "@babel/types";
import { parseModule, walk } from "../../../doctest/parse/syntax.ts";
import type { Program } from "../../../doctest/rewrite/mod.ts";

const DENO_GLOBALS = ["Deno", "process", "Buffer"];

/** Whether the specifier is the library's, which the site carries. */
function isLibrary(specifier: string): boolean {
  return /^scalinata(\/(?!doctest$|cli$)\w+)?$/.test(specifier);
}

/** What a program uses that a browser lacks, if anything. */
export function needsDeno(
  { code, syntax, imports, declared }: Program,
): string | undefined {
  const foreign = imports.find((specifier) => !isLibrary(specifier));
  if (foreign) return `imports "${foreign}"`;
  const { file } = parseModule(code, syntax);
  for (const { node, key } of file ? walk(file.program) : []) {
    if (node.type.startsWith("JSX")) return "holds JSX";
    if (node.type === "Decorator") return "has a decorator";
    // The page's compiler would drop a namespace, values and all.
    if (node.type === "TSModuleDeclaration" && holdsValues(node)) {
      return "has a namespace with values";
    }
    if (
      node.type === "Identifier" && key === "object" &&
      DENO_GLOBALS.includes(node.name) && !declared.includes(node.name)
    ) return `uses ${node.name}`;
  }
}

function holdsValues({ declare, body }: TSModuleDeclaration): boolean {
  if (declare) return false;
  if (body?.type !== "TSModuleBlock") return true;
  return body.body.some((statement) => {
    const { type } = "declaration" in statement && statement.declaration ||
      statement;
    return type !== "TSInterfaceDeclaration" &&
      type !== "TSTypeAliasDeclaration";
  });
}
