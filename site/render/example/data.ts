import type { Source } from "../../../doctest/rewrite/mod.ts";

/** One block's code, after the blocks that it continues. */
export interface Block extends Source {
  /** Its anchor, under which the reader's edit is kept too. */
  id: string;
  previous?: Block;
}

/** What a page tells its scripts about an example, in `data-example`. */
export interface ExampleData {
  source: Block;
  /** What Copy gives, where that is more than the example's own code. */
  program?: string;
  /** The key of the module that each relative specifier names. */
  paths?: Record<string, string>;
  isExercise?: true;
  /** Whether the build let it be although it does not pass. */
  mayFail?: true;
}
