/** Changes code without moving a line, and remembers how far columns moved. */

import type { Node } from "@babel/types";
import type { Place } from "../parse/example.ts";

/** At a place of the old code, `removed` characters gave way to `added`. */
export interface Shift extends Place {
  removed: number;
  added: number;
}

type Edit = Place & { start: number; end: number; text: string };

/** Collects edits that do not overlap. */
export class Edits {
  readonly #code: string;
  readonly #edits: Edit[] = [];

  constructor(code: string) {
    this.#code = code;
  }

  /** Puts `text` in place of the first `length` characters of `node`. */
  replace(node: Node, length: number, text: string): void {
    const { line, column } = node.loc!.start;
    const start = node.start!;
    const ends = this.#code.slice(start, start + length).replace(/./g, "");
    const edit = { start, end: start + length, text: text + ends };
    this.#edits.push({ line, column: column + 1, ...edit });
  }

  /** Puts `text`, and then spaces, in place of `node` up to the offset `end`. */
  blank(node: Node, end: number, text: string): void {
    const { line, column } = node.loc!.start;
    const start = node.start!;
    const spaces = this.#code.slice(start, end).replace(/./g, " ");
    const rest = spaces.replace(new RegExp(`^ {0,${text.length}}`), "");
    const edit = { start, end, text: text + rest };
    this.#edits.push({ line, column: column + 1, ...edit });
  }

  /** Puts `text` after `node`, and before what was put there earlier. */
  append(node: Node, text: string): void {
    const { line, column } = node.loc!.end;
    const edit = { start: node.end!, end: node.end!, text };
    this.#edits.unshift({ line, column: column + 1, ...edit });
  }

  /** The new code, and what `placeBefore` needs. */
  apply(): { code: string; shifts: Shift[] } {
    const shifts: Shift[] = [];
    let code = "";
    let at = 0;
    this.#edits.sort((a, b) => a.start - b.start || a.end - b.end);
    for (const { line, column, start, end, text } of this.#edits) {
      code += this.#code.slice(at, start) + text;
      at = end;
      const [removed, added] = [end - start, text.length];
      if (removed !== added) shifts.push({ line, column, removed, added });
    }
    return { code: code + this.#code.slice(at), shifts };
  }
}

/** Where a place of the new code was in the old. */
export function placeBefore({ line, column }: Place, shifts: Shift[]): Place {
  for (const shift of shifts) {
    if (shift.line !== line || column <= shift.column) continue;
    column = Math.max(shift.column, column - shift.added + shift.removed);
  }
  return { line, column };
}
