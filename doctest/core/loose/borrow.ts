/** Cuts an earlier block down to the statements that a later one needs. */

import type { File, Node } from "@babel/types";
import type { Example } from "../parse/example.ts";
import { declaredNames } from "../parse/names.ts";
import { isFunction, type Path, unwrap, walk } from "../parse/syntax.ts";
import { hasElision } from "./elision.ts";
import { findLooseMarks } from "./marks.ts";
import { addedMembers, foreignUses, isType } from "./names.ts";
import { prints } from "./subject.ts";

/** A top-level statement. */
interface Part {
  node: Node;
  declares: string[];
  uses: Map<string, Path[]>;
}

/** A block whose declarations those below it may use. */
export class Lender {
  /** By name, the block above from which it takes a declaration itself. */
  readonly sources = new Map<string, Lender>();
  readonly #code: string;
  readonly #file: File;
  #read?: Part[];

  /** `code` is the example's before any repair, and `file` is its tree. */
  constructor(readonly example: Example, code: string, file: File) {
    this.#code = code;
    this.#file = file;
  }

  /** The statements that give `names` their values, and the names from elsewhere that those use. */
  select(names: Set<string>): { parts: Part[]; uses: Map<string, Path[]> } {
    const all = this.#parts;
    const chosen = new Set(
      [...names].flatMap((name) =>
        all.some(({ declares }) => declares.includes(name))
          ? declaring(name, all)
          : changing(name, all)
      ),
    );
    const uses = new Map<string, Path[]>();
    for (const part of chosen) {
      for (const [name, paths] of part.uses) {
        const own = declaring(name, all);
        for (const one of own) chosen.add(one);
        const lacksValue = own.includes(part) &&
          own.every(({ node }) => isType(node));
        if (own.length === 0 || lacksValue) {
          uses.set(name, [...uses.get(name) ?? [], ...paths]);
        }
      }
      // What it reads from a block further up, this one may have changed first.
      const outer = [...part.uses.keys()].filter((name) =>
        this.sources.get(name)?.holdsState(name)
      );
      for (const earlier of all.slice(0, all.indexOf(part))) {
        if (mayChange(earlier, outer, all)) chosen.add(earlier);
      }
      if (!holdsState(part.node)) continue;
      for (const later of all.slice(all.indexOf(part) + 1)) {
        if (mayChange(later, part.declares, all)) chosen.add(later);
      }
    }
    return { parts: all.filter((part) => chosen.has(part)), uses };
  }

  /** Whether it declares `name` as a function, a class or a type, or makes it by a call. */
  defines(name: string): boolean {
    return this.#file.program.body.map(bareOf).some((node) =>
      declaredNames(node).includes(name) &&
      (node.type !== "VariableDeclaration" ||
        node.declarations.some(({ id, init }) =>
          id.type === "Identifier" &&
          /Function|Call|Class/.test(init?.type ?? "")
        ))
    );
  }

  /** The variables from above that its statements are there to change. */
  changed(): string[] {
    const all = this.#parts;
    return [...this.sources]
      .filter(([name, from]) =>
        from.holdsState(name) && changing(name, all).length > 0
      )
      .map(([name]) => name);
  }

  /** Whether all that it declares by this name is a type. */
  hasOnlyType(name: string): boolean {
    return this.#file.program.body
      .every((node) => isType(node) || !declaredNames(node).includes(name));
  }

  /** Whether it declares `name` as a variable that a later statement could change. */
  holdsState(name: string): boolean {
    return declaring(name, this.#parts)
      .some(({ node }) => holdsState(node));
  }

  /** Whether a comment stands for some of what `parts` hold. */
  hasElision(parts: Part[]): boolean {
    const comments = this.#file.comments?.filter(({ start }) =>
      parts.some(({ node }) => node.start! < start! && start! < node.end!)
    );
    return hasElision({ ...this.#file, comments });
  }

  /** Its code with all but `parts` blanked out, so that every place holds. */
  cut(parts: Part[], names: Set<string>): string {
    const used = new Set([
      ...names,
      ...parts.flatMap(({ uses }) => [...uses.keys()]),
    ]);
    const text = this.#code.replace(/[^\n]/g, " ").split("");
    const put = (start: number, words: string) =>
      words.split("").forEach((char, i) => text[start + i] = char);
    const blank = (start: number, end: number) =>
      put(start, this.#code.slice(start, end).replace(/[^\n]/g, " "));
    for (const { node } of parts) {
      const { start, end } = bareOf(node) as { start: number; end: number };
      put(start, this.#code.slice(start, end));
      if (node.type !== "ImportDeclaration") continue;
      for (const one of node.specifiers) {
        if (one.type !== "ImportSpecifier" || used.has(one.local.name)) {
          continue;
        }
        blank(
          one.start!,
          one.end! + /^(\s*,)?/.exec(this.#code.slice(one.end!))![0].length,
        );
      }
    }
    for (const { start, end } of this.#file.comments ?? []) blank(start!, end!);
    // With no semicolon, a statement could run on into the next that is kept.
    for (const { node: { end } } of parts) {
      if (text[end! - 1] !== ";") text[end! - 1] += ";";
    }
    return text.join("");
  }

  get #parts(): Part[] {
    return this.#read ??= this.#readParts();
  }

  /** A statement that is said to throw gives nothing to build on. */
  #readParts(): Part[] {
    const { claims } = findLooseMarks(this.#code, this.example.syntax, {
      file: this.#file,
    });
    const throws = ({ start }: Node) =>
      claims.some((claim) =>
        claim.kind === "throws" && !claim.tentative &&
        claim.statement.start === start
      );
    return this.#file.program.body.filter((node) => !throws(node)).map(
      (node) => {
        const declares = [...declaredNames(node), ...addedMembers(node)];
        return { node, declares, uses: foreignUses(node, [node]) };
      },
    );
  }
}

/** A statement without its `export`. */
function bareOf(node: Node): Node {
  return "declaration" in node && node.declaration || node;
}

/** Of the statements that declare a name again, only the last counts. */
function declaring(name: string, parts: Part[]): Part[] {
  const all = parts.filter(({ declares }) => declares.includes(name));
  const merges = ({ node }: Part) => /^TS(?!TypeAlias)/.test(bareOf(node).type);
  const isAlias = ({ node }: Part) =>
    bareOf(node).type === "TSTypeAliasDeclaration";
  return all.filter((part) =>
    merges(part) ||
    part ===
      all.findLast((one) => !merges(one) && isAlias(one) === isAlias(part))
  );
}

/** The statements that are run for their effect, and may change `name`. */
function changing(name: string, parts: Part[]): Part[] {
  return parts.filter((part) =>
    part.node.type === "ExpressionStatement" && !prints(part.node) &&
    mayChange(part, [name], parts)
  );
}

/** Whether it declares a variable that a later statement could change. */
function holdsState(statement: Node): boolean {
  const node = bareOf(statement);
  if (node.type !== "VariableDeclaration") return false;
  return node.kind !== "const" ||
    node.declarations.some(({ init }) =>
      init && !/Literal$/.test(init.type) &&
      !isFunction({ node: unwrap(init) }) &&
      Object(init).callee?.name !== "require"
    );
}

/** Whether `part` does something that can reach one of `variables`. */
function mayChange(part: Part, variables: string[], all: Part[]): boolean {
  if (variables.length === 0) return false;
  const node = bareOf(part.node);
  if (part.node.type.startsWith("Export") && part.declares.length === 0) {
    return false;
  }
  const isCalledNow = (path: Path): boolean =>
    !path.parent || !isFunction(path.parent) && isCalledNow(path.parent);
  const acts = walk(node).filter((path) =>
    /^((Optional)?Call|New|Assignment|Update|Unary)Expression$/.test(
      path.node.type,
    ) &&
    isCalledNow(path)
  );
  const isOnlyShown = acts.length === 1 && prints(acts[0].node);
  if (acts.length === 0 || isOnlyShown) return false;
  const reached = new Set(part.uses.keys());
  for (const name of reached) {
    if (variables.includes(name)) return true;
    for (const { uses } of declaring(name, all)) {
      for (const used of uses.keys()) reached.add(used);
    }
  }
  return false;
}
