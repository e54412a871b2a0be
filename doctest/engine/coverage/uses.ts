/** Finds the exports that an example uses. */

import { identifiersIn } from "../../core/parse/names.ts";
import { parseModule, type Path, walk } from "../../core/parse/syntax.ts";
import type { Program } from "../../core/program/program.ts";
import { importedBy, nameOf } from "./exports.ts";

/** Each specifier, with the name of an export, or `name.member`. To import a name is not yet to use it. */
export function usesOf(program: Program): [specifier: string, name: string][] {
  const { code, scopeImports, syntax } = program;
  const { file } = parseModule(`${code}\n${scopeImports}`, syntax);
  const paths = file ? walk(file.program) : [];
  const references = Map.groupBy(
    paths.filter(isReference),
    ({ node }) => nameOf(node),
  );
  const inClaims = new Set(
    program.claims.flatMap(({ start, end }) =>
      identifiersIn(code.slice(start, end))
    ),
  );
  const followed = new Set<string>();

  /** The names that are read from the module that `path` evaluates to. */
  function membersOf({ key, parent }: Path): string[] {
    const node = parent!.node;
    if (/^(Await|Parenthesized|TSAs|TSNonNull)Expression$/.test(node.type)) {
      return membersOf(parent!);
    }
    if (key === "object" && "property" in node) return [nameOf(node.property)];
    if (node.type === "TSQualifiedName") return [node.right.name];
    if (
      node.type !== "VariableDeclarator" &&
      node.type !== "TSImportEqualsDeclaration"
    ) {
      return ["default"];
    }
    const { id } = node;
    if (id.type === "Identifier") return membersOfVariable(id.name);
    return (id.type === "ObjectPattern" ? id.properties : [])
      .flatMap((one) => "key" in one ? nameOf(one.key) : []);
  }

  function membersOfVariable(name: string): string[] {
    if (followed.has(name)) return [];
    followed.add(name);
    const members = (references.get(name) ?? []).flatMap(membersOf);
    followed.delete(name);
    return members;
  }

  return paths.flatMap((path) => {
    const { node } = path;
    const from = (source: unknown, names: string[]) =>
      names.map((name): [string, string] => [Object(source).value, name]);
    switch (node.type) {
      case "ImportDeclaration":
        return from(
          node.source,
          node.specifiers.flatMap((one) => {
            const name = importedBy(one);
            const local = one.local.name;
            if (!references.has(local) && !inClaims.has(local)) return [];
            const members = membersOfVariable(local);
            if (!name) return members;
            // The default export of CommonJS is the whole module too.
            const whole = name === "default" ? members : [];
            return [
              name,
              ...members.map((member) => `${name}.${member}`),
              ...whole,
            ];
          }),
        );
      case "ImportExpression":
        return from(node.source, membersOf(path));
      case "TSExternalModuleReference":
        return from(node.expression, membersOf(path));
      case "TSImportType":
        return from(
          node.argument,
          node.qualifier ? [nameOf(node.qualifier)] : [],
        );
      case "CallExpression":
        return nameOf(node.callee) === "require"
          ? from(node.arguments[0], membersOf(path))
          : [];
      default:
        return [];
    }
  });
}

/** Whether it names a variable or a type, and not a member or what is being declared. */
function isReference({ node, key, parent }: Path): boolean {
  if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return false;
  if (/^Import\w*Specifier$/.test(parent!.node.type) || key === "id") {
    return false;
  }
  const isMember = key === "property" || key === "key" ||
    key === "right" && parent!.node.type === "TSQualifiedName";
  return !isMember || Object(parent!.node).computed === true;
}
