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
};

/** The one place that says what `loose` means once a page has been read. */
export function policyOf({ loose }: { loose?: boolean }): Policy {
  return loose ? LOOSE : STRICT;
}
