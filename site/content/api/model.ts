/** The library as plain data. Every page of the reference is made from this alone. */

/** Stands for one symbol of the compiler. A type and a value may share it. */
export type Id = number;

/**
 * A part of a JSDoc comment: a tag such as `@param {string} name The text`, or
 * prose, whose kind is `text`. Its lines are those of `file`, from `line` on.
 */
export interface Tag {
  kind: string;
  type?: string;
  name?: string;
  text: string;
  /** Absolute. */
  file: string;
  line: number;
  /** What the names that it links to mean where it is written. */
  links?: Record<string, Id>;
}

/** What is written about a declaration, in order. */
export type Comment = Tag[];

/** A type that a signature names. */
export interface Mention {
  id?: Id;
  /** Where it is from, if not from the library: "TypeScript", or a package. */
  origin?: string;
  /** A page elsewhere that explains it. */
  address?: string;
}

/** A part of a signature that has a comment, such as `options.exact`. */
export interface Field {
  name: string;
  comment: Comment;
}

/** One declaration or overload. */
export interface Signature {
  code: string;
  comment: Comment;
  fields: Field[];
  /** By the name in `code`. */
  mentions: [string, Mention][];
}

/** A declaration that has a heading. */
export interface Item {
  id?: Id;
  name: string;
  /** What holds for all its signatures: from its export, or its implementation. */
  comment: Comment;
  signatures: Signature[];
  members: Item[];
  /** The items under which its other members are described. */
  shares: { id: Id; name: string }[];
  /** Where each of its declarations ends, as `file:offset` in lower case. */
  declarations: string[];
  /** For a function's property, its name with the function's. */
  path?: string;
  isProtected?: boolean;
  /** Whether it is a constructor, or static. */
  isClassSide?: boolean;
}

export type Kind =
  | "function"
  | "class"
  | "interface"
  | "type"
  | "constant"
  | "variable"
  | "enum"
  | "namespace";

/** An item that is no member. One name can be both a type and a value. */
export interface Declared extends Item {
  id: Id;
  kind: Kind;
  /** The declaring file, which is absolute. */
  file: string;
}

/** A type or a value that the library exports. */
export interface Export extends Declared {
  /** Whether it is imported without braces. */
  isDefault: boolean;
  /** The modules that export it. */
  specifiers: string[];
  /** The part of the library that it belongs to, or nothing. */
  chapter: string;
  /** Other parts under which its address leads to its page. */
  otherChapters: string[];
}

/** The library, as its reference describes it. */
export interface Api {
  exports: Export[];
  /** What signatures name, and the library does not export. */
  unexported: Declared[];
  /** The entry points that have a comment of their own. */
  modules: { chapter: string; comment: Comment }[];
  /** What the reference lacks, and why. */
  warnings: string[];
  /** The project's files that were read for it. */
  files: string[];
}

/** The API of a project of pages alone. */
export const NO_API: Api = {
  exports: [],
  unexported: [],
  modules: [],
  warnings: [],
  files: [],
};

/** Whether a comment has a tag of this kind. */
export function hasTag(comment: Comment, kind: string): boolean {
  return comment.some((tag) => tag.kind === kind);
}
