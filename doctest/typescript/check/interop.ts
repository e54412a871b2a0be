/**
 * TypeScript 7 always has `esModuleInterop`. For a project that does not, this
 * takes back the errors that the option brings, and adds those that it prevents.
 */

import type { DiagnosticResponse } from "typescript-7/proto";
import type { Diagnostic } from "../../core/claims/types.ts";
import { parseModule } from "../../core/parse/syntax.ts";
import type { Program } from "../../core/program/program.ts";
import type { Ask } from "../snapshot.ts";

/** "A namespace-style import cannot be called or constructed." */
const NAMESPACE_IMPORT = 7038;

/** Whether an error comes only of `import * as` giving an object. */
export function isOfNamespaceImport(error: DiagnosticResponse): boolean {
  return !!error.relatedInformation?.some(({ code }) =>
    code === NAMESPACE_IMPORT
  );
}

/** The errors of a program, loaded as `file`, for default imports of what has none. */
export async function missingDefaults(
  { code, syntax }: Program,
  file: string,
  ask: Ask,
): Promise<Diagnostic[]> {
  const body = parseModule(code, syntax).file?.program.body ?? [];
  const found = await Promise.all(body.map(async (node) => {
    if (node.type !== "ImportDeclaration") return [];
    const [first] = node.specifiers;
    if (first?.type !== "ImportDefaultSpecifier") return [];
    const position = node.source.start! + 1;
    const module = await ask("getSymbolAtPosition", { file, position });
    const names = module &&
      await ask("getExportsOfModule", { symbol: module.reference });
    // The compiler reports an import that leads nowhere, or to no types.
    if (
      !module?.declarations || names?.some(({ name }) => name === "default")
    ) {
      return [];
    }
    const message = `Module '"${node.source.value}"' can only be ` +
      "default-imported using the 'esModuleInterop' flag";
    return [{ code: 1259, message, start: first.start! }];
  }));
  return found.flat();
}
