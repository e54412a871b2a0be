/** The words of an example's code, by which text is told from prose. */

import type { Comments } from "../parse/comments.ts";
import type { Path } from "../parse/syntax.ts";

/** The strings and names in some code. */
export class Vocabulary {
  readonly strings: string[];
  readonly names: Set<string>;
  /** The names that it uses as types, and never as values. */
  readonly types: Set<string>;
  readonly #words: Set<string>;

  constructor({ paths }: Comments) {
    const nodes = paths.filter(({ key }) => key !== "source")
      .map(({ node }) => node);
    this.strings = nodes.flatMap((node) =>
      node.type === "StringLiteral" || node.type === "DirectiveLiteral"
        ? node.value
        : node.type === "TemplateElement"
        ? node.value.raw
        : []
    );
    this.names = new Set(
      nodes.flatMap((node) => node.type === "Identifier" ? node.name : []),
    );
    const { types = [], values = [] } = Object.groupBy(
      paths.filter(({ node, key }) =>
        node.type === "Identifier" && key !== "imported" && key !== "local"
      ),
      ({ parent }) =>
        /^TS(Type(Reference|Alias)|Interface)/.test(parent!.node.type)
          ? "types"
          : "values",
    );
    const namesOf = (list: Path[]) =>
      new Set<string>(list.map(({ node }) => Object(node).name));
    const asValues = namesOf(values);
    this.types = new Set(
      [...namesOf(types)].filter((name) => !asValues.has(name)),
    );
    this.#words = new Set(this.strings.flatMap(wordsOf));
  }

  /** How many of the words of `text` are in the strings, from 0 to 1. */
  share(text: string): number {
    const words = wordsOf(text);
    const known = words.filter((word) => this.#words.has(word));
    return known.length / (words.length || 1);
  }

  /** Whether `text` has words, and each is in one of the strings. */
  echoes(text: string): boolean {
    return this.share(text) === 1;
  }

  /** Whether `text` is a string of the code in a new form, as `FooBar` is. */
  isReworded(text: string): boolean {
    const words = wordsOf(text);
    if (
      this.names.has(text) || this.strings.some((one) => one.includes(text))
    ) {
      return false;
    }
    const letters = words.join("");
    return letters.length > 3 &&
        this.strings.some((one) => wordsOf(one).join("") === letters) ||
      words.length > 1 && /^[\p{L}\d_/][\p{L}\d _./-]*$/u.test(text) &&
        this.share(text) > (/\s/.test(text) ? 0.99 : 0.5);
  }

  /** Whether one of the strings starts with the same word as `text`. */
  startsAlike(text: string): boolean {
    const [first] = wordsOf(text);
    return this.strings.some((one) =>
      /\s/.test(one) && wordsOf(one)[0] === first
    );
  }
}

function wordsOf(text: string): string[] {
  return (text.match(/\p{Lu}?\p{Ll}+|\p{L}+/gu) ?? [])
    .map((word) => word.toLowerCase());
}
