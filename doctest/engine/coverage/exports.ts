/** Follows each export of a module to its declaration. */

import type { File, Node } from "@babel/types";
import { findExports } from "../../core/parse/exports.ts";
import { declaredNames } from "../../core/parse/names.ts";
import { walk } from "../../core/parse/syntax.ts";
import type { Edge, Files, LinkedFile } from "../../project/imports/graph.ts";
import { parseSource } from "../../project/read/exports.ts";

/** One declaration, however many modules pass it on. */
export interface Declared {
  name: string;
  path: string;
  line: number;
  hasComment: boolean;
  /** For a local module that is passed on whole, its own exports. */
  members?: Map<string, Declared>;
}

/** The local file that has the declarations of what an import gets. */
export function declaringFile(edge?: Edge): string | undefined {
  const link = edge?.typesLink ?? edge?.link;
  return link?.types ?? (link?.is === "local" ? link.path : undefined);
}

/** The name of an identifier, or the text of a string. */
export function nameOf(node: Node): string {
  return node.type === "StringLiteral" ? node.value : Object(node).name;
}

/** The exports of some files that import only each other, and packages. */
export class Declarations {
  readonly #files: Files;
  readonly #exports = new Map<string, Map<string, Declared>>();

  constructor(files: Files) {
    this.#files = files;
  }

  /** By the name that it is imported by. */
  of(path?: string): Map<string, Declared> {
    const file = path && this.#files.get(path);
    if (!file || file.format === "json") return new Map();
    if (!this.#exports.has(path)) {
      // It is listed before it is filled, since files may import each other.
      this.#exports.set(path, new Map());
      const tree = parseSource(path, file.text).file;
      if (tree) this.#read(file, tree, this.#exports.get(path)!);
    }
    return this.#exports.get(path)!;
  }

  #read(file: LinkedFile, tree: File, found: Map<string, Declared>): void {
    const { body } = tree.program;
    const commented = commentedOffsets(file.text, tree);
    const hasComment = (node: Node) => commented.has(node.start!);
    const exportsOf = (specifier: string) =>
      this.of(declaringFile(file.edges.find((e) => e.specifier === specifier)));
    const declared = (name: string, nodes: Node[]): Declared => ({
      name,
      path: file.path,
      line: nodes[0]?.loc?.start.line ?? 1,
      hasComment: nodes.some(hasComment),
    });
    /** What comes from a package, or is a whole module, has its comments there. */
    const passed = (name: string, node: Node, from: string, taken?: string) =>
      taken && exportsOf(from).get(taken) ||
      {
        ...declared(name, [node]),
        hasComment: true,
        members: taken ? undefined : exportsOf(from),
      };

    const locals = new Map<string, Declared>();
    function local(name: string): Declared {
      const nodes = body.filter((node) => declaredNames(node).includes(name));
      const [first] = nodes;
      if (first?.type === "ImportDeclaration") {
        const own = first.specifiers.find((one) => one.local.name === name)!;
        return passed(name, own, first.source.value, importedBy(own));
      }
      if (!locals.has(name)) locals.set(name, declared(name, nodes));
      return locals.get(name)!;
    }
    function add(name: string, one: Declared, ...nodes: Node[]): void {
      one.hasComment ||= nodes.some(hasComment);
      found.set(name, one);
    }

    for (const node of body) {
      if (node.type === "ExportDefaultDeclaration") {
        const [own] = /Declar|Identifier/.test(node.declaration.type)
          ? declaredNames(node.declaration)
          : [];
        add("default", own ? local(own) : declared("default", [node]), node);
      } else if (node.type === "ExportNamedDeclaration") {
        for (const name of declaredNames(node)) add(name, local(name));
        for (const each of node.specifiers) {
          const name = nameOf(each.exported);
          const own = "local" in each ? nameOf(each.local) : undefined;
          const one = node.source
            ? passed(name, each, node.source.value, own)
            : local(own!);
          add(name, one, each, ...node.specifiers.length === 1 ? [node] : []);
        }
      }
    }
    const { names, stars, hasDefault } = findExports(tree);
    if (!body.some(({ type }) => type.startsWith("Export"))) {
      const places = assignedNames(body);
      const whole = [...names].find(([, one]) => one.imported === "default");
      for (const [name, { imported }] of names) {
        const nodes = places.get(imported) ?? [];
        const own = local(name);
        add(
          imported,
          own.line > 1 || !nodes[0] ? own : declared(name, nodes),
          ...nodes,
        );
      }
      if (hasDefault && !whole && names.size + stars.length === 0) {
        add("default", declared("default", places.get("default") ?? []));
      }
    }
    for (const [name, one] of stars.flatMap((from) => [...exportsOf(from)])) {
      if (name !== "default" && !found.has(name)) found.set(name, one);
    }
  }
}

/** The export that a specifier of an import takes, unless it takes them all. */
export function importedBy(specifier: Node): string | undefined {
  if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported);
  if (specifier.type === "ImportDefaultSpecifier") return "default";
}

/** By name, where a CommonJS module gives an export its value. */
function assignedNames(body: Node[]): Map<string, Node[]> {
  const places = body.filter(({ type }) => type === "ExpressionStatement")
    .flatMap(walk).flatMap(({ node }): [string, Node][] => {
      if (node.type !== "AssignmentExpression") return [];
      const { left, right } = node;
      const name = left.type === "MemberExpression" && nameOf(left.property);
      if (name !== "exports") return name ? [[name, node]] : [];
      const members = right.type === "ObjectExpression" ? right.properties : [];
      return [
        ["default", node],
        ...members.flatMap((one): [string, Node][] =>
          "key" in one ? [[nameOf(one.key), one]] : []
        ),
      ];
    });
  return new Map(places.map(([name, node]) => [name, [node]]));
}

/** Where the code starts that follows each JSDoc comment, other than a module's own. */
function commentedOffsets(text: string, { comments }: File): Set<number> {
  const gap = /(\s|\/\/.*|\/\*(?!\*)[^]*?\*\/)*/y;
  return new Set(
    (comments ?? []).flatMap(({ type, value, end }) => {
      const isDoc = type === "CommentBlock" && /^\*[^]*[^\s*]/.test(value) &&
        !/@(module|file|fileoverview|license|packageDocumentation)\b/.test(
          value,
        );
      gap.lastIndex = end!;
      return isDoc ? end! + gap.exec(text)![0].length : [];
    }),
  );
}
