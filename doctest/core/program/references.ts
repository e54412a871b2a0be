/** Finds the places of a JavaScript module that only work in a module. */

import type { Node } from "@babel/types";
import { declaredNames } from "../parse/names.ts";

/** One use of an imported name. */
export interface Reference {
  node: Node & { name: string };
  /** Whether it is assigned to. */
  isTarget: boolean;
  /** Whether it stands for a key too, as in `{ name }`. */
  isShorthand: boolean;
  /** Whether it starts what follows `new`. */
  followsNew: boolean;
}

/** What `findUses` finds. */
export interface Uses {
  references: Reference[];
  /** Each `import.meta`. */
  metas: Node[];
  /** Each `import(…)`. */
  importCalls: Node[];
  /** Each `await`, `for await` and `await using` outside any function. */
  awaits: Node[];
}

type Role = Partial<Omit<Reference, "node">>;

const FUNCTION = /Function|Method$/;

/** Walks `body`. A name in an inner scope hides the one of `imported`. */
export function findUses(body: Node[], imported: Set<string>): Uses {
  const uses: Uses = { references: [], metas: [], importCalls: [], awaits: [] };
  let depth = 0;

  function visit(node: Node, names: Set<string>, role: Role = {}): void {
    switch (node.type) {
      case "Identifier": {
        if (!names.has(node.name)) return;
        const { isTarget = false, isShorthand = false, followsNew = false } =
          role;
        uses.references.push({ node, isTarget, isShorthand, followsNew });
        return;
      }
      case "MetaProperty":
        if (node.meta.name === "import") uses.metas.push(node);
        return;
      case "ImportExpression":
        uses.importCalls.push(node);
        break;
      case "PrivateName":
      case "BreakStatement":
      case "ContinueStatement":
        return;
      case "LabeledStatement":
        return visit(node.body, names);
      case "MemberExpression":
      case "OptionalMemberExpression":
        visit(node.object, names, { followsNew: role.followsNew });
        if (node.computed) visit(node.property, names);
        return;
      case "SwitchStatement": {
        visit(node.discriminant, names);
        const statements = node.cases.flatMap((each) => each.consequent);
        const inner = without(names, lexicalNames(statements));
        for (const each of node.cases) visit(each, inner);
        return;
      }
    }
    if (depth === 0 && isAwait(node)) uses.awaits.push(node);
    const isFunction = FUNCTION.test(node.type);
    const inner = without(names, namesOfScope(node, isFunction));
    for (const key in node) {
      const value = Reflect.get(node, key);
      if (typeof value !== "object" || !value || key === "loc") continue;
      if (key === "key") {
        if ("computed" in node && node.computed) visit(value, names);
        continue;
      }
      const isBody = isFunction && key === "body";
      const scope = isBody ? without(inner, varNames(value)) : inner;
      if (isFunction) depth++;
      for (const child of Array.isArray(value) ? value : [value]) {
        if (typeof child?.type !== "string") continue;
        visit(child, scope, roleOf(node, key, role));
      }
      if (isFunction) depth--;
    }
  }

  for (const statement of body) visit(statement, imported);
  return uses;
}

/** The role of what stands at `key` of `node`, which has `own`. */
function roleOf(node: Node, key: string, own: Role): Role | undefined {
  switch (node.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return { isTarget: key === "left" };
    case "UpdateExpression":
      return { isTarget: true };
    case "AssignmentPattern":
      return key === "left" ? own : undefined;
    case "ObjectProperty":
      return { isTarget: own.isTarget, isShorthand: node.shorthand };
    case "ObjectPattern":
    case "ArrayPattern":
    case "RestElement":
    case "ParenthesizedExpression":
      return { isTarget: own.isTarget };
    case "NewExpression":
      return { followsNew: key === "callee" };
    case "TaggedTemplateExpression":
      return { followsNew: key === "tag" && own.followsNew };
  }
}

function isAwait(node: Node): boolean {
  return node.type === "AwaitExpression" ||
    node.type === "ForOfStatement" && node.await ||
    node.type === "VariableDeclaration" && node.kind === "await using";
}

/** The names that are declared for all that is inside `node`. */
function namesOfScope(node: Node, isFunction: boolean): string[] {
  if (isFunction && "params" in node) {
    return [node, ...node.params].flatMap(declaredNames);
  }
  switch (node.type) {
    case "BlockStatement":
      return lexicalNames(node.body);
    case "StaticBlock":
      return [...lexicalNames(node.body), ...varNames(node)];
    case "ForStatement":
      return lexicalNames([node.init]);
    case "ForInStatement":
    case "ForOfStatement":
      return lexicalNames([node.left]);
    case "CatchClause":
      return declaredNames(node.param);
    case "ClassExpression":
      return declaredNames(node);
    default:
      return [];
  }
}

function lexicalNames(nodes: (Node | null | undefined)[]): string[] {
  return nodes.filter((node) => node?.type.endsWith("Declaration"))
    .flatMap(declaredNames);
}

/** What `var` declares in a statement, at any depth short of a function. */
function varNames(node: Node, found: string[] = []): string[] {
  if (node.type === "VariableDeclaration") {
    if (node.kind === "var") found.push(...declaredNames(node));
  } else if (/(Statement|Case|Clause|Block)$/.test(node.type)) {
    for (const value of Object.values(node)) {
      for (const child of Array.isArray(value) ? value : [value]) {
        if (typeof child?.type === "string") varNames(child, found);
      }
    }
  }
  return found;
}

function without(names: Set<string>, hidden: string[]): Set<string> {
  if (!hidden.some((name) => names.has(name))) return names;
  return new Set([...names].filter((name) => !hidden.includes(name)));
}
