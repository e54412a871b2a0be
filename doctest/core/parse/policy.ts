import type { RuntimeName } from "./runtimes.ts";

/** How an example is judged. Later stages ask this, and never whether it is loose. */
export interface Policy {
  /** Whether results count as claims in the ways that people commonly write them. */
  informalClaims: boolean;
  /** Whether a claim in an example that is not run is a failure. */
  refusesUncheckedClaims: boolean;
  /** Whether a type error in an imported file fails the example. */
  checksImportedFiles: boolean;
  /** Whether it may use every standard library, whichever the project lists. */
  hasEveryLibrary: boolean;
  /** Whether, in a Deno project, an import may leave out its file's ending. */
  guessesEndings: boolean;
  /** Whether, on Node too, it may use `require` in a project of ES modules. */
  guessesCommonJs: boolean;
  /** Whether type errors are put down to a package that is not installed. */
  excusesMissingTypes: boolean;
  /** Whether a wrong value is reported ahead of the example's type errors. */
  valuesFirst: boolean;
  /** Whether JavaScript is checked for imports, members and options that its library lacks. */
  checksJavaScript: boolean;
  /** Whether an example is only type-checked when its run lacks a permission, a runtime or a package. */
  excusesSurroundings: boolean;
  /** Whether a stated value that differs from run to run is only a sample. */
  excusesVarying: boolean;
}

/** For docs that were written for the runner. */
const STRICT: Policy = {
  informalClaims: false,
  refusesUncheckedClaims: true,
  checksImportedFiles: true,
  hasEveryLibrary: false,
  guessesEndings: false,
  guessesCommonJs: false,
  excusesMissingTypes: false,
  valuesFirst: false,
  checksJavaScript: false,
  excusesSurroundings: false,
  excusesVarying: false,
};

/** For docs that were written for readers alone: `--loose`. */
const LOOSE: Policy = {
  informalClaims: true,
  refusesUncheckedClaims: false,
  checksImportedFiles: false,
  hasEveryLibrary: true,
  guessesEndings: true,
  guessesCommonJs: true,
  excusesMissingTypes: true,
  valuesFirst: true,
  checksJavaScript: true,
  excusesSurroundings: true,
  excusesVarying: true,
};

/** The one place that says what `loose` means once a page has been read. */
export function policyOf(
  { loose, typesOnly }: { loose?: boolean; typesOnly?: boolean },
): Policy {
  if (loose) return LOOSE;
  return typesOnly ? { ...STRICT, checksJavaScript: true } : STRICT;
}

/** What the settings and their overrides mean for the examples of one page. */
export interface PagePolicy {
  /** The project's own packages, an import of which must lead somewhere. */
  packages?: string[];
  /** The specifiers that they export, though a build may have to make the file. */
  unbuilt?: string[];
  /** Those that the examples must hold on. */
  runtimes?: readonly RuntimeName[];
  /** What `process.env` holds for each. */
  env?: Record<string, string>;
  /** The time limit of each that has none of its own, if it is not the default. */
  timeout?: number;
}
