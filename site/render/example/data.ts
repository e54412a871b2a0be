import type { Source } from "../../../doctest/core/program/mod.ts";

/** One block's code, after the blocks that it continues. */
export interface Block extends Source {
  /** Its anchor, under which the reader's edit is kept too. */
  id: string;
  previous?: Block;
}

/** What a page tells its scripts about an example. */
export interface ExampleData {
  source: Block;
  /** What Copy gives, where that is more than the example's own code. */
  program?: string;
  /** The key of the module that each relative specifier names. */
  paths?: Record<string, string>;
  isExercise?: true;
  /** An exercise's, which shows what an answer may change. */
  solution?: string;
  /** Whether the build let it be although it does not pass. */
  mayFail?: true;
}

/** What `data-example` holds. It repeats nothing of the card that it continues. */
export interface CardData extends ExampleData {
  continues?: {
    /** That card's id. */
    id: string;
    /** How many characters of that card's program come before `program`. */
    shared: number;
  };
}
