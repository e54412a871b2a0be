/** What the page can ask the compiler's worker. */

import { complete, describe, describeName, signatures } from "./assist.ts";
import { check } from "./check.ts";

/** A whole module. */
export interface Text {
  text: string;
  /** That of its file's name, such as `tsx`. */
  ending: string;
  /** Compiler options of its own, as in a `tsconfig.json`. */
  options?: Record<string, unknown>;
  /** The key of the module that each relative specifier names. */
  paths?: Record<string, string>;
  /** Whether it has the DOM's globals, whatever the project's `lib`. */
  usesDocument?: boolean;
}

/** A place in a module. */
export interface Cursor extends Text {
  offset: number;
}

export const questions = {
  check,
  complete,
  describe,
  describeName,
  signatures,
};

export type Questions = typeof questions;

export interface Request {
  kind: keyof Questions;
  about: Text;
}

/** Each request gets an answer or a failure. */
export type Reply =
  /** All is loaded, and the compiler has begun. */
  | { is: "working" }
  | { is: "answer"; answer: unknown }
  | { is: "failure"; message: string };
