import type { Failure } from "../../core/parse/example.ts";
import type { LinkedTest } from "../../project/imports/linker.ts";

/** Drops the errors that an earlier block of a `continue` has answered for. */
export function withoutRepeats(
  checks: Map<LinkedTest, Promise<Failure[]>>,
): Map<LinkedTest, Promise<Failure[]>> {
  const byPlace = new Map(
    [...checks].map((
      [{ page, example }, errors],
    ) => [`${example.line} ${page.path}`, errors]),
  );
  const codeOf = ({ message }: Failure) => message.split(":", 1)[0];
  return new Map([...checks].map(([test, errors]) => {
    const { page, example: { line, previous } } = test;
    const earlier = byPlace.get(`${previous?.line} ${page.path}`) ?? [];
    const own = Promise.all([errors, earlier]).then(([errors, earlier]) =>
      errors.filter((error) =>
        error.line >= line || error.fault || test.program.expectedErrors ||
        !earlier.some((old) =>
          old.line === error.line && codeOf(old) === codeOf(error)
        )
      )
    );
    // An interrupted run awaits no verdict, so its rejection is handled here.
    own.catch(() => {});
    return [test, own];
  }));
}
