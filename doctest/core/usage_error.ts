/** The call was wrong, as opposed to an example. */
export class UsageError extends Error {
  /** The name of the class. */
  override readonly name = "UsageError";
}

/** What to tell the user of a project that has no `node_modules` for that reason. */
export const PLUG_N_PLAY =
  "Yarn's Plug'n'Play keeps packages in archives, which Deno and TypeScript " +
  "cannot read. Put nodeLinker: node-modules in .yarnrc.yml, and run yarn install";
