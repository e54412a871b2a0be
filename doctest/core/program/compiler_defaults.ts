/** The compiler options that an example has unless its project says otherwise. */

/** Those of a file that Deno checks, as a `tsconfig.json` would spell them. */
export const DENO_OPTIONS: Record<string, unknown> = {
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  moduleDetection: "force",
  lib: ["esnext"],
  types: [],
  jsx: "react",
  strict: true,
  noImplicitOverride: true,
  isolatedModules: true,
};

/** Those that every check has, since it only reads. */
export const CHECK_OPTIONS: Record<string, unknown> = {
  noEmit: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
};
