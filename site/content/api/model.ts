/** A JSDoc comment, in the shape that `deno doc --json` gives it. */
export interface Comment {
  doc?: string;
  tags?: { kind: string; name?: string; doc?: string }[];
}

/** One declaration or overload. */
export interface Signature {
  code: string;
  comment: Comment;
}

/** A public property or method. */
export interface Member {
  name: string;
  signatures: Signature[];
}

/** A type or a value that the library exports. One name can be both. */
export interface Export {
  name: string;
  /** `function`, `class`, `interface`, `type` or `constant`. */
  kind: string;
  /** The declaring file, under the library's folder. */
  file: string;
  signatures: Signature[];
  members: Member[];
  /** The exports under which its other members are described. */
  shares: string[];
}
