/** Tells how far a step is. */
export type Advance = (done: number, total: number) => void;

/** Does one named step of a build, and may tell the user about it. */
export type Step = <T>(
  name: string,
  work: (advance: Advance) => T | Promise<T>,
) => Promise<T>;

/** Does the step in silence. */
export const quietly: Step = async (_name, work) => await work(() => {});

/** Prints the step's name, and every other second how far it is. */
export const aloud: Step = async (name, work) => {
  console.log(`${name}…`);
  let lastWord = performance.now();
  return await work((done, total) => {
    if (performance.now() - lastWord < 2000) return;
    lastWord = performance.now();
    console.log(`  ${done} of ${total}`);
  });
};
