import { resolve } from "node:path";
import ts from "typescript";
import type { Comment, Item } from "../model.ts";
import { commentOn, isHidden } from "./comments.ts";
import { docsOf, shown } from "./docs.ts";
import { header } from "./header.ts";
import { Parts } from "./parts.ts";
import type { Symbols } from "./symbols.ts";

/** Declarations that share a name and a kind. */
export interface Group {
  name: string;
  nodes: ts.Node[];
  isMember: boolean;
  /** What is in them, and has a heading of its own. */
  described?: Parts["described"];
}

/**
 * The declarations that callers see. Overloads hide their implementation, whose
 * `@internal` holds for them only if they have no comment of their own.
 */
function visible(nodes: ts.Node[]): ts.Node[] {
  const { overloads, implementation } = overloadsOf(nodes);
  const comments = overloads.map(commentOn);
  const isAllHidden = implementation && isHidden(commentOn(implementation)) &&
    comments.every((comment) => comment.length === 0);
  return isAllHidden ? [] : overloads.filter((_, i) => !isHidden(comments[i]));
}

/** An item with no members yet. It has no signature if all are internal. */
export function itemOf(group: Group, symbols: Symbols): Item {
  const { name, nodes, isMember, described = new Set() } = group;
  const signatures = visible(nodes).map((node) => {
    const parts = new Parts(symbols, described);
    const code = header(node, name, isMember, parts);
    const { fields, mentions } = parts;
    const comment = docsOf(node, symbols);
    return { code, comment, fields, mentions: [...mentions] };
  });
  const { implementation } = overloadsOf(nodes);
  const general = implementation ? commentOn(implementation) : [];
  // An editor strikes out a call only for the tag of the overload that it calls.
  const comment: Comment = !implementation || isHidden(general)
    ? []
    : shown(general, implementation, symbols)
      .filter(({ kind }) => kind !== "deprecated");
  const declarations = nodes.map((node) =>
    `${resolve(node.getSourceFile().fileName).toLowerCase()}:${node.end}`
  );
  return { name, comment, signatures, members: [], shares: [], declarations };
}

function overloadsOf(
  nodes: ts.Node[],
): { overloads: ts.Node[]; implementation?: ts.Node } {
  const hasBody = (node: ts.Node) =>
    ts.isFunctionLike(node) && !ts.isAccessor(node) && "body" in node &&
    Boolean(node.body);
  const overloads = nodes.flatMap((node): ts.Node[] =>
    hasBody(node) ? taggedOverloads(node) : [node]
  );
  // A member of a union has a declaration in each case, and those are no overloads.
  const implementation = nodes.find((node) =>
    hasBody(node) &&
    overloads.some((other) =>
      other.parent === node.parent || ts.isJSDocSignature(other)
    )
  );
  if (!implementation) return { overloads: nodes };
  return { overloads, implementation };
}

/** JavaScript writes its overloads in comments. */
function taggedOverloads(node: ts.Node): ts.Node[] {
  if (!(node.flags & ts.NodeFlags.JavaScriptFile)) return [];
  return node.getChildren().filter(ts.isJSDoc)
    .flatMap(({ tags = [] }) => [...tags]).filter(ts.isJSDocOverloadTag)
    .map(({ typeExpression }) => typeExpression);
}
