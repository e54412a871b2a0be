import { Job } from "./_job.ts";

/** Arguments that were given one by one, or as one array. */
export function listOf(given: readonly unknown[]): readonly unknown[] {
  return given.length === 1 && Array.isArray(given[0]) ? given[0] : given;
}

/** The futures given to `name`. */
export function inputsOf(name: string, given: readonly unknown[]): Job[] {
  return [...listOf(given)].map((input, i) => {
    if (input instanceof Job) return input;
    throw new TypeError(
      `Cannot call ${name}: input ${i + 1} is not a future. ` +
        "Start the work with scope.future",
    );
  });
}

/** A job in the outermost open scope that one of `inputs` belongs to. */
export function jobAbove(inputs: readonly Job[]): Job {
  let owner: Job | undefined;
  for (const { parent } of inputs) {
    if (!parent || parent.isCompleted) continue;
    if (!owner || parent.depth < owner.depth) owner = parent;
  }
  return new Job(owner, "future");
}
