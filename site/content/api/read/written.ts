/** Gives source text as a signature shows it. */

import ts from "typescript";
import { commentAt, isHidden, rangesAt } from "./comments.ts";
import { shown } from "./docs.ts";
import { MEMBER, type Parts, typeNameOf } from "./parts.ts";

/** A stretch of source, and what stands in its place. */
export interface Edit extends ts.TextRange {
  text?: string;
}

interface Options {
  /** Where to stop, if before the node's end. */
  end?: number;
  edits?: Edit[];
  /** The node from which a field's name is given, if one around this one. */
  top?: ts.Node;
}

/** Marks a cut, so that a line that holds nothing else can be dropped. */
const CUT = "\uE000";

/** A node's text, without its JSDoc comments and what is internal. */
export function written(
  root: ts.Node,
  parts: Parts,
  { end = root.end, edits = [], top = root }: Options = {},
): string {
  const { text: source } = root.getSourceFile();
  const start = root.getStart();
  const nodes = descendants(root, end);
  const hasComments = /\/\*\*|@internal/.test(source.slice(start, end));
  const cuts = [
    ...edits,
    ...hasComments ? takeComments(nodes, { pos: start, end }, top, parts) : [],
  ].sort((a, b) => a.pos - b.pos);
  for (const name of nodes.flatMap((node) => typeNameOf(node) ?? [])) {
    if (!cuts.some((cut) => cut.pos < name.end && name.end <= cut.end)) {
      mention(name, parts);
    }
  }
  let text = "";
  let from = start;
  for (const cut of cuts) {
    text += source.slice(from, cut.pos) + (cut.text ?? CUT);
    from = Math.max(from, cut.end);
  }
  const lineStart = source.lastIndexOf("\n", start) + 1;
  const indent = source.slice(lineStart, start + 1).search(/\S/);
  return (text + source.slice(from, end)).replaceAll("\r", "")
    .replace(/\n[ \t\uE000]*\uE000[ \t]*(?=\n)|\uE000[ \t]*/g, "")
    .replace(new RegExp(`\\n[ \\t]{0,${indent}}`, "g"), "\n")
    .replace(/^\s+|[\s;,{]+$/g, "");
}

/** A node and all in it that starts before `end`, in the order of the text. */
function descendants(root: ts.Node, end: number): ts.Node[] {
  const nodes: ts.Node[] = [];
  function visit(node: ts.Node): void {
    if (node.pos >= end && node !== root) return;
    nodes.push(node);
    ts.forEachChild(node, visit);
  }
  visit(root);
  return nodes;
}

/** Makes a field of each comment in `range`, and says what to cut. */
function takeComments(
  nodes: ts.Node[],
  { pos, end }: ts.TextRange,
  top: ts.Node,
  parts: Parts,
): Edit[] {
  const file = top.getSourceFile();
  const ranges = new Map(
    nodes.flatMap((node) => [node.pos, node.end])
      .flatMap((position) => rangesAt(file, position))
      .filter((range) => pos <= range.pos && range.end <= end)
      .map((range) => [range.pos, range]),
  );
  const cuts: Edit[] = [];
  let next = 0;
  for (const range of [...ranges.values()].sort((a, b) => a.pos - b.pos)) {
    // A comment before the first `|` is about the first case.
    while (
      nodes[next] &&
      (nodes[next].getStart() < range.end || isCombined(nodes[next]))
    ) next++;
    const owner = nodes[next];
    const comment = commentAt(file, range);
    const isCut = range.end <= (cuts.at(-1)?.end ?? 0);
    if (isCut || comment.length === 0 || !owner) continue;
    if (isHidden(comment)) {
      // Callers have to know a parameter's place.
      cuts.push(ts.isParameter(owner) ? range : whole(owner, range));
      continue;
    }
    cuts.push(range);
    const isDescribed = ts.findAncestor(
      owner,
      (node) => node === top ? "quit" : parts.described.has(node),
    );
    if (isDescribed) continue;
    parts.addField(pathOf(owner, top), shown(comment, owner, parts.symbols));
  }
  return cuts;
}

function isCombined(node: ts.Node): boolean {
  return ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node);
}

/** A node with its comment, and with the `|` or comma that joins it to others. */
function whole(node: ts.Node, comment: ts.TextRange): Edit {
  const { text } = node.getSourceFile();
  const hasBar = isCombined(node.parent) && /[|&]/.test(text[node.pos - 1]);
  if (hasBar) {
    return { pos: Math.min(comment.pos, node.pos - 1), end: node.end };
  }
  const after = /\s*[,|&]|/y;
  after.lastIndex = node.end;
  return { pos: comment.pos, end: node.end + after.exec(text)![0].length };
}

/** The names that lead from `top` to a node. A case of a union is its own text. */
function pathOf(owner: ts.Node, top: ts.Node): string[] {
  const nameOf = (node: ts.Node) => {
    const { name } = node as ts.NamedDeclaration;
    if (ts.isIndexSignatureDeclaration(node)) {
      return `[${node.parameters[0]?.name.getText()}]`;
    }
    return name && !ts.isObjectBindingPattern(name)
      ? name.getText()
      : undefined;
  };
  const path = [nameOf(owner) ?? brief(owner)];
  for (let node = owner; node !== top; node = node.parent) {
    const { parent } = node;
    if (ts.isFunctionLike(parent) && parent.type === node) {
      path.unshift("result");
    }
    const name = parent !== top && nameOf(parent);
    if (name) path.unshift(name);
  }
  return path;
}

function brief(node: ts.Node): string {
  const text = node.getText().replace(/\/\*[^]*?\*\//g, "")
    .replace(/\s+/g, " ").replace(/;$/, "");
  const [first] = /^\{[^{;,]*(?=[;,] \w)/.exec(text) ?? [];
  return text.length <= 40
    ? text
    : first
    ? `${first}; … }`
    : `${text.slice(0, 40)}…`;
}

/** For `Mode.Strict` or `typeof a.b`, the name to link is the one before the dot. */
function mention(name: ts.Node, parts: Parts): void {
  const { symbols } = parts;
  const symbol = symbols.checker.getSymbolAtLocation(name);
  const target = symbol && symbols.targetOf(symbol);
  const isKnown = Boolean(target?.declarations?.length);
  const left = ts.isQualifiedName(name)
    ? name.left
    : ts.isPropertyAccessExpression(name) && name.expression;
  if (left && (!isKnown || target!.flags & MEMBER)) return mention(left, parts);
  const text = name.getText();
  if (/^(const|this|globalThis|undefined)$/.test(text)) return;
  parts.addMention(text, isKnown ? symbol : symbols.lookUp(text, name));
}
