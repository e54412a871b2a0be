/** Reads from a module's tree what it imports, and what kind of module it is. */

import type { Comment, File, Node } from "@babel/types";
import { declaredNames } from "../parse/names.ts";
import { walk } from "../parse/syntax.ts";

/** One place where a module names another. */
export interface Import {
  specifier: string;
  /** The offset of the specifier's opening quote. */
  at: number;
  /** A `dynamic` or `require` one is a call, which may never be made. */
  kind: "static" | "dynamic" | "require" | "type";
  /** The `type` among its import attributes. */
  attribute?: string;
  /** The specifier in a `@ts-types` comment above it. */
  types?: string;
}

/** What a module's text says of it. */
export interface Scan {
  imports: Import[];
  /** The names that it declares at the top level. */
  declared: string[];
  /** Whether it has an import or export statement, or `import.meta`. */
  isModule: boolean;
  /** Whether it uses a variable of CommonJS that it does not declare. */
  usesCommonJs: boolean;
}

const COMMON_JS =
  /(?<![.\w$])(?:(require)\s*[(.]|(module)\s*\.|(exports)\s*[.[=]|(__dirname|__filename)\b)/g;

const TYPES_COMMENT = /^\s*@(?:ts|deno)-types\s*=\s*["']([^"']+)/;

/** The variables that CommonJS gives a module, but for those that it declares. */
export function commonJsVariables(declared: string[]): string[] {
  return ["require", "module", "exports", "__filename", "__dirname"]
    .filter((name) => !declared.includes(name));
}

/** Scans `code`, whose tree is `file`. */
export function scan(code: string, file: File | undefined): Scan {
  const { body = [] } = file?.program ?? {};
  const comments = file?.comments ?? [];
  const declared = body.flatMap(declaredNames);
  const textOf = (node: Node) => code.slice(node.start!, node.end!);
  const typesComments = /@(ts|deno)-types/.test(code)
    ? comments.filter(({ value }) => TYPES_COMMENT.test(value))
    : [];

  // To walk every statement would take as long as to parse it.
  const nodes = body.flatMap((statement) =>
    /\b(import|require)\s*[(.]|\b(module|exports)\s*[.[=]|__(dir|file)name|^declare/
        .test(textOf(statement))
      ? walk(statement).map(({ node }) => node)
      : [statement]
  );
  const imports = nodes.flatMap((node) => {
    const found = importIn(node);
    const above = found &&
      typesComments.find(({ end }) =>
        end! <= node.start! && code.slice(end, node.start!).trim() === ""
      );
    if (above) found.types = TYPES_COMMENT.exec(above.value)![1];
    return found ?? [];
  });
  const names = new Set(
    nodes.flatMap((node) => node.type === "Identifier" ? [node.start] : []),
  );
  return {
    imports,
    declared,
    isModule:
      body.some(({ type }) => /^(Import|Export\w+)Declaration$/.test(type)) ||
      nodes.some((node) =>
        node.type === "MetaProperty" && node.meta.name === "import"
      ),
    usesCommonJs:
      body.some(({ type }) =>
        /^TS(ExportAssignment|ImportEqualsDeclaration)$/.test(type)
      ) || names.size > 0 && [...code.matchAll(COMMON_JS)].some((match) =>
          names.has(match.index) &&
          !declared.includes(match.slice(1).find(Boolean)!)
        ),
  };
}

/** The imports of types in the JSDoc comments of JavaScript. */
export function importsInComments(comments: Comment[]): Import[] {
  return comments.filter(({ value }) => value.startsWith("*"))
    .flatMap(({ value, start }) =>
      [...value.matchAll(/(?<=\bimport\(|@import\b.* from )["']([^"']+)/g)]
        .map(({ 1: specifier, index }) => ({
          specifier,
          at: start! + "/*".length + index,
          kind: "type",
        }))
    );
}

/** The modules to whose types a `declare module` adds. */
export function augmentedModules(body: Node[]): Import[] {
  return body.flatMap((node) =>
    node.type === "TSModuleDeclaration" && node.id.type === "StringLiteral" &&
      !node.id.value.includes("*")
      ? { specifier: node.id.value, at: node.id.start!, kind: "type" }
      : []
  );
}

function importIn(node: Node): Import | undefined {
  const of = (source: Node | null | undefined, kind: Import["kind"]) => {
    const specifier = source?.type === "StringLiteral"
      ? source.value
      : source?.type === "TemplateLiteral" && source.quasis.length === 1
      ? source.quasis[0].value.cooked
      : undefined;
    return typeof specifier === "string"
      ? { specifier, at: source!.start!, kind, attribute: attributeOf(node) }
      : undefined;
  };
  switch (node.type) {
    case "ImportDeclaration":
      return of(node.source, node.importKind === "type" ? "type" : "static");
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return of(node.source, node.exportKind === "type" ? "type" : "static");
    case "TSImportType":
      return of(node.argument, "type");
    case "ImportExpression":
      return of(node.source, "dynamic");
    case "TSImportEqualsDeclaration":
      return node.moduleReference.type === "TSExternalModuleReference"
        ? of(node.moduleReference.expression, "require")
        : undefined;
    case "CallExpression":
      return node.callee.type === "Identifier" && node.callee.name === "require"
        ? of(node.arguments[0], "require")
        : undefined;
  }
}

function attributeOf(node: Node): string | undefined {
  const parts = node.type === "ImportExpression" && node.options
    ? walk(node.options).map((path) => path.node)
    : "attributes" in node && node.attributes || [];
  for (const part of parts) {
    if (part.type !== "ImportAttribute" && part.type !== "ObjectProperty") {
      continue;
    }
    const { key, value } = part;
    const name = key.type === "StringLiteral"
      ? key.value
      : declaredNames(key)[0];
    if (name === "type" && value.type === "StringLiteral") return value.value;
  }
}
