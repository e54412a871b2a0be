/**
 * The Lume plugins: `examples` for a site's own pages, and `scalinata`, which
 * adds a project's whole site.
 *
 * @module
 */

export {
  default,
  default as scalinata,
  defaults,
  type Options,
} from "./site/lume.ts";
export { examples, type ExamplesOptions } from "./site/lume/examples.ts";
