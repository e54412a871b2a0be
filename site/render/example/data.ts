import type { Output } from "../../../doctest/parse/mod.ts";
import type { Source } from "../../../doctest/rewrite/mod.ts";

/** What a page tells its scripts about an example, in `data-example`. */
export interface ExampleData {
  source: Source;
  /** What Copy gives, where that is more than the example's own code. */
  program?: string;
  output?: Output;
  timeout?: number;
}
