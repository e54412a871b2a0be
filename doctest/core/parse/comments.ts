/** Says which statement a comment is about, and where its text ends. */

import type { Comment, File, Node } from "@babel/types";
import { UNSEEN } from "./notation.ts";
import { bracketBalance } from "./printed.ts";
import { isStatement, type Path, spanOf, walk } from "./syntax.ts";

/** `// ^? Type`, which points at the line above and so is not in the way. */
export const TYPE_MARK = /^\s*\^\?(.*)/;

/** The comments of some code, among its statements. */
export class Comments {
  readonly list: Comment[];
  readonly paths: Path[];
  readonly #ending: Map<number, Path[]>;

  constructor(readonly code: string, file: File) {
    this.list = file.comments ?? [];
    this.paths = walk(file.program);
    this.#ending = Map.groupBy(
      this.paths.filter(isStatement),
      ({ node }) => visibleEnd(node, code),
    );
  }

  /**
   * The statements that end before comment `i`, outermost first, with only
   * comments and at most `lines` line ends between. One end gives one array.
   */
  statementsBefore(i: number, lines = 1): Path[] | undefined {
    for (const { code, list } = this;; i--) {
      const { start } = spanOf(list[i]);
      let end = start;
      while (end > 0 && /\s/.test(code[end - 1])) end--;
      lines -= code.slice(end, start).split("\n").length - 1;
      if (lines < 0) return;
      if (this.#ending.has(end)) return this.#ending.get(end);
      // A comment may end in spaces.
      if (i === 0 || list[i - 1].end! < end) return;
      const { value } = list[i - 1];
      if (TYPE_MARK.test(value) || UNSEEN.test(value)) lines++;
    }
  }

  /** The outermost statement that starts at an offset. */
  statementAt(start: number): Path | undefined {
    return this.paths.find((path) =>
      path.node.start === start && isStatement(path)
    );
  }

  /** Whether the line below comment `i` has code. */
  isAboveCode(i: number): boolean {
    return /^\n[ \t]*[^\s/}]/.test(this.code.slice(this.list[i].end));
  }

  /** The text of the line comment alone on the line below comment `i`. */
  below(i: number): string | undefined {
    const next = this.list[i + 1];
    const between = this.code.slice(this.list[i].end, next?.start);
    return next?.type === "CommentLine" && /^\n[ \t]*$/.test(between)
      ? next.value
      : undefined;
  }

  /**
   * `first`, which ends comment `i`, and the lines below that go on with it:
   * while a bracket is open, or `goesOn` says so. `stops` ends it in any case.
   */
  runOn(
    i: number,
    first: string,
    stops: (next: string) => boolean,
    goesOn: (text: string, next: string) => boolean,
  ): string[] {
    const lines = [first];
    let whole = 1;
    for (let open = bracketBalance(first);; i++) {
      if (open <= 0 && !UNSEEN.test(this.list[i].value)) whole = lines.length;
      // Each line of a long value may repeat the arrow.
      const next = open > 0 && /^ ?=>/.test(first)
        ? this.below(i)?.replace(/^ ?=>/, "")
        : this.below(i);
      if (next !== undefined && UNSEEN.test(next)) {
        lines.push("");
        continue;
      }
      if (next === undefined || stops(next)) break;
      if (open <= 0 && !goesOn(lines.join("\n").trim(), next)) break;
      lines.push(next.replace(/^ /, ""));
      open += bracketBalance(next);
    }
    return lines.slice(0, whole);
  }
}

/** In code without semicolons, the one that opens a line ends the one above. */
function visibleEnd(node: Node, code: string): number {
  const { end } = spanOf(node);
  const last = node.type === "ExpressionStatement"
    ? node.expression
    : node.type === "VariableDeclaration" && node.declarations.at(-1);
  return last && code.slice(last.end!, end).includes("\n") ? last.end! : end;
}
