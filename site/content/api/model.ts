/** A stretch of a comment. Its lines are those of the file, from `line` on. */
export interface Passage {
  text: string;
  line: number;
}

/** A block tag, such as `@param {string} name The text`. */
export interface Tag extends Passage {
  kind: string;
  type?: string;
  name?: string;
}

/** A JSDoc comment. Its own text is what stands before the first tag. */
export interface Comment extends Passage {
  /** Absolute. */
  file: string;
  tags: Tag[];
}

/** One declaration or overload. */
export interface Signature {
  code: string;
  comment?: Comment;
}

/** A public property or method, or a member of an enum or a namespace. */
export interface Member {
  name: string;
  signatures: Signature[];
}

/** A type or a value that the library exports. One name can be both. */
export interface Export {
  name: string;
  kind:
    | "function"
    | "class"
    | "interface"
    | "type"
    | "constant"
    | "variable"
    | "enum"
    | "namespace";
  /** Whether it is imported without braces. */
  isDefault: boolean;
  /** The modules that export it. */
  specifiers: string[];
  /** The declaring file, which is absolute. */
  file: string;
  /** The part of the library that it belongs to, or nothing. */
  chapter: string;
  signatures: Signature[];
  members: Member[];
  /** The exports under which its other members are described. */
  shares: string[];
}

/** The library, as its reference describes it. */
export interface Api {
  exports: Export[];
  /** The project's files that were read for it. */
  files: string[];
}
