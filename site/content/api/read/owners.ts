import type ts from "typescript";
import type { Declared } from "../model.ts";
import { isClassSide } from "./members.ts";

/** An item, with the declarations of each member that its heirs would have. */
interface Base {
  item: Declared;
  members: ts.Node[][];
  order: number;
}

/** Knows under which items each member is shown, so that others can refer to them. */
export class Owners {
  readonly #first = new Map<ts.Node, Declared>();
  /** By each declaration of its first member. */
  readonly #bases = new Map<ts.Node, Base[]>();
  #count = 0;

  /** Notes that `item` shows these members, each with its declarations. */
  add(item: Declared, groups: ts.Node[][]): void {
    for (const node of groups.flat()) {
      if (!this.#first.has(node)) this.#first.set(node, item);
    }
    if (/constant|variable|function/.test(item.kind)) return;
    const members = groups.filter(([node]) => !isClassSide(node));
    const base = { item, members, order: this.#count++ };
    for (const node of members[0] ?? []) {
      this.#bases.set(node, [...this.#bases.get(node) ?? [], base]);
    }
  }

  has(node: ts.Node): boolean {
    return this.#first.has(node);
  }

  /** Takes from `left` the members of each item that has no others, and gives those items. */
  takeBases(left: Set<ts.Node>): Declared[] {
    const near = new Set([...left].flatMap((x) => this.#bases.get(x) ?? []));
    return [...near].sort((a, b) => a.order - b.order).flatMap((base) => {
      const { item, members } = base;
      if (!members.every((member) => member.some((x) => left.has(x)))) {
        return [];
      }
      members.flat().forEach((node) => left.delete(node));
      return item;
    });
  }

  /** Takes from `left` every member that is shown, and gives the items that show them. */
  takeShown(left: Set<ts.Node>): Declared[] {
    const shown = [...left].filter((node) => this.#first.has(node));
    shown.forEach((node) => left.delete(node));
    return [...new Set(shown.map((node) => this.#first.get(node)!))];
  }
}
