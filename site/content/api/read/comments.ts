/** Finds the comments that are written on declarations, exports and modules. */

import { resolve } from "node:path";
import ts from "typescript";
import { type Comment, hasTag } from "../model.ts";
import { parseComment } from "./jsdoc.ts";

/** The comment on a declaration, or on the statement that it is part of. */
export function commentOn(node: ts.Node): Comment {
  if (ts.isSourceFile(node)) return moduleComment(node);
  if (node.flags & ts.NodeFlags.JSDoc) return tagComment(node);
  const found = hostsOf(node).map(commentBefore).find((x) => x.length > 0);
  const statement = sharedStatement(node);
  if (!statement) return found ?? [];
  // Of a comment on several names, only the tags can be true of each.
  const isAlone = listOf(node).length === 1;
  const shared = commentBefore(statement).filter(({ kind }) =>
    isAlone || !/^(text|example|param|returns)$/.test(kind)
  );
  return [...found ?? [], ...shared];
}

/** Whether a comment asks that its declaration be left out of the reference. */
export function isHidden(comment: Comment): boolean {
  return hasTag(comment, "internal");
}

/** The comments in the space that starts at `position`. */
export function rangesAt(
  { text }: ts.SourceFile,
  position: number,
): ts.CommentRange[] {
  const onSameLine = position > 0
    ? ts.getTrailingCommentRanges(text, position) ?? []
    : [];
  return [...onSameLine, ...ts.getLeadingCommentRanges(text, position) ?? []];
}

/** Reads a JSDoc comment. Any other says nothing, unless it is `@internal`. */
export function commentAt(
  source: ts.SourceFile,
  { pos, end }: ts.TextRange,
): Comment {
  const text = source.text.slice(pos, end);
  const doc = /^\/\*\*[^/]/.test(text)
    ? text
    : /^\/[/*]\s*@internal\b/.test(text) && "/** @internal */";
  if (!doc) return [];
  const { line } = source.getLineAndCharacterOfPosition(pos);
  return parseComment(doc, resolve(source.fileName), line + 1);
}

/** The nearest comment above a node, and any `@internal` that stands with it. */
function commentBefore(node: ts.Node): Comment {
  const source = node.getSourceFile();
  const start = node.getStart();
  const leading = ts.getLeadingCommentRanges(source.text, node.pos) ?? [];
  const all = rangesAt(source, node.pos)
    // What ends the line before is about that line.
    .filter(({ pos, end }) =>
      leading.some((range) => range.pos === pos) ||
      !source.text.slice(end, start).includes("\n")
    )
    .map((range) => commentAt(source, range))
    .filter((comment) => comment.length > 0 && !standsAlone(comment, node));
  const nearest = all.at(-1) ?? [];
  const marks = all.filter((x) => x !== nearest && x.length === 1);
  return [...nearest, ...marks.filter(isHidden).flat()];
}

/** Whether a comment is about something other than the code under it. */
function standsAlone(comment: Comment, node: ts.Node): boolean {
  const isJavaScript = node.flags & ts.NodeFlags.JavaScriptFile;
  return node.pos === 0 && hasTag(comment, "module") ||
    Boolean(isJavaScript) &&
      ["typedef", "callback", "overload"].some((tag) => hasTag(comment, tag));
}

/** The nodes before which a declaration's comment may stand, nearest first. */
function hostsOf(node: ts.Node): ts.Node[] {
  const { parent } = node;
  if (ts.isVariableDeclaration(node)) {
    const isFirst = listOf(node)[0] === node;
    return [node, isFirst ? parent.parent : [], node.initializer ?? []].flat();
  }
  const isPartOfParent = ts.isNamespaceExport(node) ||
    ts.isModuleDeclaration(parent) ||
    ts.isExpression(node) && (
        ts.isBinaryExpression(parent) || ts.isExpressionStatement(parent) ||
        ts.isExportAssignment(parent)
      );
  return isPartOfParent ? [node, ...hostsOf(parent)] : [node];
}

/** The statement whose comment is about this name, and any others in its list. */
function sharedStatement(node: ts.Node): ts.Node | undefined {
  const isListed = ts.isExportSpecifier(node) || ts.isBindingElement(node) ||
    ts.isVariableDeclaration(node) && listOf(node)[0] !== node;
  return isListed ? ts.findAncestor(node, ts.isStatement) : undefined;
}

function listOf({ parent }: ts.Node): readonly ts.Node[] {
  return ts.isVariableDeclarationList(parent)
    ? parent.declarations
    : (parent as ts.NamedExports | ts.BindingPattern).elements ?? [];
}

/** The comment at the top of a file, unless it is its first declaration's. */
function moduleComment(source: ts.SourceFile): Comment {
  const comments = rangesAt(source, 0).map((range) => commentAt(source, range))
    .filter((comment) => comment.length > 0);
  const tagged = comments.find((comment) => hasTag(comment, "module"));
  if (tagged) return tagged;
  const [first] = source.statements;
  const declaresNothing = !first || ts.isImportDeclaration(first) ||
    ts.isExportDeclaration(first) && !first.exportClause;
  return comments.slice(0, declaresNothing ? undefined : -1).find((comment) =>
    comment[0].kind === "text" && !isHidden(comment) &&
    !["license", "copyright", "typedef", "callback"]
      .some((kind) => hasTag(comment, kind))
  ) ?? [];
}

/** The part of a JavaScript comment that declares a type, a property or an overload. */
function tagComment(node: ts.Node): Comment {
  const source = node.getSourceFile();
  const all = commentAt(source, ts.findAncestor(node, ts.isJSDoc) ?? node);
  const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  if (ts.isJSDocPropertyLikeTag(node)) {
    const name = node.name.getText();
    const tag = all.find((x) => x.line >= line && x.name?.startsWith(name));
    return tag?.text ? [{ ...tag, kind: "text", name: undefined }] : [];
  }
  const starts = all.flatMap(({ kind }, i) =>
    /^(typedef|callback|overload)$/.test(kind) ? i : []
  );
  const n = Math.max(0, starts.findLastIndex((i) => all[i].line <= line));
  return all.slice(n > 0 ? starts[n] : 0, starts[n + 1])
    .filter(({ kind, name }) => kind !== "property" || name?.includes("."));
}
