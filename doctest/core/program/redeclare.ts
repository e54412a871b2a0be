/**
 * Lets a continued block declare a name again. The earlier blocks get another
 * name for it, so their functions still see the value that they always saw.
 */

import type { Node } from "@babel/types";
import MagicString from "magic-string";
import type { Syntax } from "../parse/example.ts";
import { declaredNames } from "../parse/names.ts";
import { parseModule, walk } from "../parse/syntax.ts";

/** What a declaration takes up. Two that `merge` may share a name. */
interface Binding {
  name: string;
  space: "value" | "type";
  merges?: string;
}

/** The code of `blocks`, with each name that a later one takes over renamed. */
export function renameRedeclared(blocks: string[], syntax: Syntax): string[] {
  const bindings = new Map<string, Binding[]>();
  const takeovers = blocks.map((code) => {
    const own = bindingsOf(code, syntax);
    const taken = own.filter((binding) =>
      bindings.get(binding.name)?.some((old) => clash(old, binding))
    );
    for (const { name } of taken) bindings.delete(name);
    for (const one of own) {
      bindings.set(one.name, [...bindings.get(one.name) ?? [], one]);
    }
    return taken;
  });
  // By name, the suffix that stands for the nearest later block to take it over.
  const suffixes = new Map<string, string>();
  const renamed = [...blocks];
  for (let i = blocks.length - 1; i >= 0; i--) {
    if (suffixes.size > 0) renamed[i] = rename(blocks[i], syntax, suffixes);
    for (const { name } of takeovers[i]) suffixes.set(name, `$${i}`);
  }
  return renamed;
}

function clash(a: Binding, b: Binding): boolean {
  return a.space === b.space &&
    !(a.merges && a.merges === b.merges);
}

/** Each block of a long chain would be parsed again for every later one. */
const known = new Map<string, Binding[]>();

function bindingsOf(code: string, syntax: Syntax): Binding[] {
  if (known.size > 1000) known.clear();
  if (!known.has(syntax + code)) {
    known.set(syntax + code, readBindings(code, syntax));
  }
  return known.get(syntax + code)!;
}

function readBindings(code: string, syntax: Syntax): Binding[] {
  const body = parseModule(code, syntax).file?.program.body ?? [];
  return body.flatMap((statement) => {
    const node = "declaration" in statement && statement.declaration ||
      statement;
    return declaredNames(statement).flatMap((name) =>
      spacesOf(node).map((space) => ({ name, ...space }))
    );
  });
}

function spacesOf(node: Node): Omit<Binding, "name">[] {
  switch (node.type) {
    case "VariableDeclaration":
      return [{ space: "value", merges: node.kind === "var" ? "var" : "" }];
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "ImportDeclaration":
      return [{ space: "value" }];
    case "TSTypeAliasDeclaration":
      return [{ space: "type" }];
    case "TSInterfaceDeclaration":
      return [{ space: "type", merges: "interface" }];
    default:
      // Overloads, namespaces and enums add to what is there.
      return [];
  }
}

function rename(
  code: string,
  syntax: Syntax,
  suffixes: Map<string, string>,
): string {
  const { file } = parseModule(code, syntax);
  if (!file) return code;
  const text = new MagicString(code);
  for (const { node, key, parent } of walk(file.program)) {
    const isName = node.type === "Identifier" ||
      node.type === "JSXIdentifier" && /^[A-Z]/.test(node.name);
    if (!isName || !suffixes.has(node.name)) continue;
    const { name, start } = node;
    const holder = parent!.node;
    const isComputed = "computed" in holder && holder.computed;
    const isLabel = /^(key|property|label|imported|exported)$/.test(key!) ||
      holder.type === "TSQualifiedName" && key === "right" ||
      holder.type === "TSEnumMember" && key === "id";
    if (isLabel && !isComputed) continue;
    const property = holder.type === "AssignmentPattern"
      ? parent!.parent!.node
      : holder;
    const lead = property.type === "ObjectProperty" && property.shorthand &&
        property.start === start
      ? `${name}: `
      : holder.type === "ImportSpecifier" && holder.imported.start === start
      ? `${name} as `
      : "";
    text.update(start!, start! + name.length, lead + name + suffixes.get(name));
  }
  return text.toString();
}
