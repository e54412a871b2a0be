/** The compiler's part in a verdict: a module's errors, and its names' types. */

import type TS from "typescript";
import type { Diagnostic } from "../../../doctest/core/claims/types.ts";
import type { Text } from "./questions.ts";
import type { Service } from "./service.ts";

export interface Checked {
  diagnostics: (Diagnostic & { end: number })[];
  /** One for each of the offsets that were asked about. */
  types: string[];
}

/** Checks the module, and prints the type of the name at each of `offsets`. */
export function check(
  { ts, language, file }: Service,
  { offsets }: Text & { offsets: number[] },
): Checked {
  const syntactic = language.getSyntacticDiagnostics(file);
  // After a syntax error, the others mostly follow from it.
  const found = syntactic.length > 0
    ? syntactic
    : language.getSemanticDiagnostics(file);
  const program = language.getProgram()!;
  const checker = program.getTypeChecker();
  const nodeAt = (node: TS.Node, at: number): TS.Node =>
    ts.forEachChild(
      node,
      (child) => child.pos <= at && at < child.end && nodeAt(child, at),
    ) || node;
  const { NoTruncation, InTypeAlias } = ts.TypeFormatFlags;
  return {
    diagnostics: found.map(({ code, messageText, start = 0, length = 0 }) => ({
      code,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      start,
      end: start + length,
    })),
    types: offsets.map((at) => {
      const node = nodeAt(program.getSourceFile(file)!, at);
      const type = checker.getTypeAtLocation(node);
      return checker.typeToString(type, undefined, NoTruncation | InTypeAlias);
    }),
  };
}
