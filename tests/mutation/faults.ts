/** Finds the small faults that can be put into a source file. */

import type { Node } from "@babel/types";
import MagicString from "magic-string";
import { parseModule, spanOf, walk } from "../../doctest/core/parse/syntax.ts";

/** One expression, and what stands in its place when the fault is on. */
export interface Fault {
  file: string;
  line: number;
  start: number;
  end: number;
  original: string;
  faulty: string;
}

/** An order is both turned round and moved by one. */
const OPERATORS: Record<string, string[]> = {
  "===": ["!=="],
  "!==": ["==="],
  "<": [">=", "<="],
  "<=": [">", "<"],
  ">": ["<=", ">="],
  ">=": ["<", ">"],
  "&&": ["||"],
  "||": ["&&"],
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["*"],
};

export function faultsIn(file: string, code: string): Fault[] {
  const tree = parseModule(code, "ts");
  if (!tree.file) throw new Error(`Cannot read ${file}: ${tree.error.message}`);
  const textOf = (node: Node) => code.slice(node.start!, node.end!);
  return walk(tree.file.program).flatMap(({ node, parent }) =>
    parent?.node.type === "TSLiteralType"
      ? []
      : variants(node, textOf).map((faulty) => ({
        file,
        line: node.loc!.start.line,
        ...spanOf(node),
        original: textOf(node),
        faulty,
      }))
  );
}

function variants(node: Node, textOf: (node: Node) => string): string[] {
  if (node.type === "BooleanLiteral") return [String(!node.value)];
  if (node.type === "UnaryExpression" && node.operator === "!") {
    return [`Boolean(${textOf(node.argument)})`];
  }
  if (node.type !== "BinaryExpression" && node.type !== "LogicalExpression") {
    return [];
  }
  // Subtracting the halves of a message would not compile.
  if (joinsText(node)) return [];
  return (OPERATORS[node.operator] ?? []).map((operator) =>
    `(${textOf(node.left)}) ${operator} (${textOf(node.right)})`
  );
}

function joinsText(node: Node): boolean {
  return node.type === "StringLiteral" || node.type === "TemplateLiteral" ||
    node.type === "BinaryExpression" && node.operator === "+" &&
      (joinsText(node.left) || joinsText(node.right));
}

/**
 * `code` with all its faults built in, each behind a call of the global
 * `isFaultOn`. Outer expressions must come first, as `faultsIn` lists them.
 */
export function withSwitches(
  code: string,
  faults: Fault[],
  idOf: (fault: Fault) => number,
): string {
  const text = new MagicString(code);
  for (const fault of faults) {
    const test = `isFaultOn(${idOf(fault)})`;
    text.appendRight(fault.start, `(${test} ? (${fault.faulty}) : (`);
    text.prependLeft(fault.end, "))");
  }
  return text.toString();
}
