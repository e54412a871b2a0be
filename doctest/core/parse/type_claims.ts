/** Ties `// ^?` to the name above it, and works out how to ask for its type. */

import type { Node } from "@babel/types";
import type { Question, TypeClaim } from "./claim.ts";
import { declaredNames } from "./names.ts";
import {
  closest,
  isFunction,
  isStatement,
  type Path,
  type Span,
  spanOf,
} from "./syntax.ts";

/** Returns the claim, or says why there can be none. */
export function typeClaim(
  span: Span,
  text: string,
  code: string,
  paths: Path[],
): TypeClaim | string {
  const lineStart = (at: number) =>
    at > 0 ? code.lastIndexOf("\n", at - 1) + 1 : 0;
  let start = lineStart(span.start);
  if (code.slice(start, span.start).trim() !== "") {
    return "A ^? must stand alone on the line below its name";
  }
  const column = code.indexOf("^", span.start) - start;
  let end;
  do {
    end = start - 1;
    start = lineStart(end);
  } while (start > 0 && /^\s*\/\/\s*\^\?/.test(code.slice(start, end)));
  const at = start + column;
  // In `{ a }` the name is both key and value, and the value comes last.
  const path = paths.findLast(({ node }) =>
    at < end && node.start! <= at && at < node.start! + nameOf(node).length
  );
  if (!path) return "This ^? points at no name: move the caret under one";
  const { start: first } = spanOf(path.node);
  const name = { start: first, end: first + nameOf(path.node).length };
  if (text === "") return { kind: "type", ...span, text, name };
  return { kind: "type", ...span, text, name, question: ask(path, code) };
}

/** The claim of an arrow under `statements`, if they are a type alias. */
export function aliasClaim(
  span: Span,
  text: string,
  statements: Path[],
): TypeClaim | undefined {
  const alias = statements.at(-1)?.node;
  if (alias?.type !== "TSTypeAliasDeclaration" || text === "") return;
  const question = alias.typeParameters
    ? undefined
    : afterwards(statements[0].node, alias.id.name);
  return { kind: "type", ...span, text, name: spanOf(alias.id), question };
}

/** The claim of an arrow under `statements`, if they declare one variable. */
export function variableClaim(
  span: Span,
  text: string,
  statements: Path[],
): TypeClaim | undefined {
  const node = statements.at(-1)?.node;
  if (node?.type !== "VariableDeclaration") return;
  const [name, ...others] = declaredNames(node);
  if (!name || others.length > 0 || !isStatement(statements.at(-1)!)) return;
  const question = afterwards(statements[0].node, `typeof ${name}`);
  const { id } = node.declarations[0];
  return { kind: "type", ...span, text, name: spanOf(id), question };
}

function nameOf(node: Node): string {
  if (node.type === "ThisExpression") return "this";
  return node.type === "Identifier" ? node.name : "";
}

/** Inside a function declaration, a variable has its declared type. */
function afterwards(node: Node, type: string): Question {
  const span = { start: node.end!, end: node.end! };
  return { span, before: ";function __probe() {", after: "}", type };
}

function atStartOf(body: Node, type: string, code: string): Question {
  const span = spanOf(body);
  const text = code.slice(span.start, span.end);
  return body.type.endsWith("Statement")
    ? { span, before: "{", after: `;${text}}`, type }
    : { span, before: "(", after: `,${text})`, type };
}

function ofExpression(node: Node, code: string): Question {
  const span = spanOf(node);
  const text = code.slice(span.start, span.end);
  return /^[\p{ID_Continue}$.\s]+$/u.test(text) &&
      /^(Identifier|(This|Member)Expression)$/.test(node.type)
    ? atStartOf(node, `typeof ${text}`, code)
    : {
      span,
      before: "((__it) => (",
      after: `, __it))(${text})`,
      type: "typeof __it",
    };
}

function ask(path: Path, code: string): Question | undefined {
  const name = nameOf(path.node);
  const { key, parent: { node: parent } } = path as Required<Path>;
  const statement = closest(path, isStatement)!.node;
  const owner = bindingOwner(path);
  if (owner) {
    const { node, parent } = owner;
    // A declaration that is no statement is the head of a loop.
    const holder = node.type === "VariableDeclarator" && !isStatement(parent!)
      ? parent!.parent!.node
      : node;
    const body = "body" in holder && holder.body;
    if (body) return atStartOf(body as Node, `typeof ${name}`, code);
    return node.type === "VariableDeclarator"
      ? afterwards(statement, `typeof ${name}`)
      : undefined;
  }
  if (key === "id" || parent.type.startsWith("Import") && key === "local") {
    const isType = /^TS(TypeAlias|Interface)/.test(parent.type) ||
      [parent, statement].some((node) =>
        "importKind" in node && node.importKind === "type"
      );
    return afterwards(statement, isType ? name : `typeof ${name}`);
  }
  if (key === "key" && "computed" in parent && !parent.computed) {
    if (parent.type === "ObjectProperty") {
      return path.parent!.parent!.node.type === "ObjectExpression"
        ? ofExpression(parent.value, code)
        : undefined;
    }
    if (!/^Class(Property|Method)$/.test(parent.type)) return;
    const modifier = "static" in parent && parent.static ? "static" : "";
    return {
      ...afterwards(parent, `typeof this.${name}`),
      before: `;${modifier} __probe() {`,
    };
  }
  if (key === "typeName") {
    return afterwards(statement, code.slice(parent.start!, parent.end!));
  }
  if (key === "exprName") return afterwards(statement, `typeof ${name}`);
  if (/^TS(?!As|Satisfies|NonNull)|Specifier$|^Private/.test(parent.type)) {
    return;
  }
  const isMember = key === "property" && "computed" in parent &&
    !parent.computed;
  const { node, key: role, parent: above } = isMember ? path.parent! : path;
  if (role === "label") return;
  // Nothing can stand in for the target of an assignment, or a shorthand.
  if (
    above!.node.type === "UpdateExpression" ||
    above!.node.type === "AssignmentExpression" && role === "left"
  ) {
    const target = code.slice(node.start!, node.end!);
    return afterwards(statement, `typeof ${target}`);
  }
  const question = ofExpression(node, code);
  if (above!.node.type === "ObjectProperty" && above!.node.shorthand) {
    question.before = `${name}: ${question.before}`;
  } else if (statement.start === node.start) {
    question.before = `void 0, ${question.before}`;
  }
  return question;
}

/** The declarator, function or catch clause that declares this name. */
function bindingOwner(path: Path): Path | undefined {
  const top = closest(path, ({ key, parent }) => {
    const type = parent?.node.type ?? "";
    const within = /Pattern$|^RestElement$|^TSParameterProperty$/.test(type) ||
      key === "value" && parent?.parent?.node.type === "ObjectPattern";
    return !within || key === "right";
  })!;
  const { key, parent } = top as Required<Path>;
  const declares = key === "id" && parent.node.type === "VariableDeclarator" ||
    key === "params" && isFunction(parent) || key === "param";
  return declares ? parent : undefined;
}
