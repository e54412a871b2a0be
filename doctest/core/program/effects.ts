/** Tells whether loading a module can change anything outside it. */

import type { Node } from "@babel/types";

/** Built-ins that only make a value. */
const MAKERS =
  /^(Symbol(\.for)?|(Weak)?(Map|Set)|RegExp|\w*Error|\w*Array|Text(En|De)coder|BigInt|Math\.\w+|Object\.(create|keys|values|entries|fromEntries))$/;

/** Built-ins that change their first argument and nothing else. */
const CHANGERS = /^Object\.(freeze|seal|assign)$/;

/** The mark by which an author tells a bundler that a call may be dropped. */
const PURE = /[@#]__PURE__\s*\*\/\s*$/;

/**
 * False only if the statements of `body` do nothing but declare values and
 * functions. `declared` are the module's own names, which may hide a built-in.
 */
export function hasEffects(
  code: string,
  body: Node[],
  declared: string[],
): boolean {
  function nameOf(node: Node): string {
    if (node.type === "Identifier") {
      return declared.includes(node.name) ? "" : node.name;
    }
    return node.type === "MemberExpression" && !node.computed &&
        node.property.type === "Identifier"
      ? `${nameOf(node.object)}.${node.property.name}`
      : "";
  }

  function acts(node: Node): boolean {
    switch (node.type) {
      case "ImportDeclaration":
      case "ExportAllDeclaration":
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
      case "TSInterfaceDeclaration":
      case "TSTypeAliasDeclaration":
      case "TSTypeAnnotation":
      case "TSDeclareFunction":
        return false;
      case "ObjectMethod":
      case "ClassMethod":
      case "ClassPrivateMethod":
        return acts(node.key) || [node, ...node.params].some(isDecorated);
      case "ClassProperty":
      case "ClassPrivateProperty":
        return acts(node.key) || isDecorated(node) ||
          !!node.static && !!node.value && acts(node.value);
      case "CallExpression":
      case "NewExpression": {
        const name = nameOf(node.callee);
        const isFresh = /^(Object|Array|Function|ArrowFunction)Expression$/
          .test(node.arguments[0]?.type);
        const isPure = PURE.test(
          code.slice(Math.max(0, node.start! - 20), node.start!),
        );
        return !(isPure || MAKERS.test(name) ||
          CHANGERS.test(name) && isFresh) ||
          node.arguments.some(acts);
      }
      case "UnaryExpression":
        return node.operator === "delete" || acts(node.argument);
      default:
        return ACTIONS.test(node.type) || childrenOf(node).some(acts);
    }
  }
  return body.some(acts);
}

const ACTIONS =
  /^((Assignment|Update|Await|TaggedTemplate|OptionalCall|Import)Expression|Decorator|JSX.*|(For.*|Throw)Statement|TSImportEqualsDeclaration)$/;

function isDecorated(node: Node): boolean {
  return "decorators" in node && !!node.decorators?.length;
}

function childrenOf(node: Node): Node[] {
  return Object.values(node).flat().filter((value) =>
    typeof value?.type === "string"
  );
}
