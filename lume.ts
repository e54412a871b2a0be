/**
 * The Lume plugin, by default and by name, as Lume's own plugins are exported.
 *
 * @module
 */

export {
  default,
  default as scalinata,
  defaults,
  type Options,
} from "./site/lume.ts";
