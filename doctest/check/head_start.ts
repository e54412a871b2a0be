/**
 * Starts a check before the examples are parsed and their imports followed,
 * since the compiler takes longer than all the other stages. That is a bet: it
 * counts only if those stages then ask for the very same batch.
 */

import type { Session } from "../session.ts";
import { attribute, batchesOf, type Found, type Unit } from "./batch.ts";
import { compile, type Module } from "./compile.ts";

/**
 * Settles the bet. Gives the batch that is under way, with its diagnostics to
 * come, or else stops the check.
 */
export type HeadStart = (
  batches: Unit[][],
) => { batch: Unit[]; found: Promise<Found> } | undefined;

/** Checks the first batch of `modules`, as if no import declared a global. */
export function headStart(modules: Module[], session: Session): HeadStart {
  const [guess] = batchesOf(modules, () => []);
  if (!guess) return () => undefined;
  const lost = new AbortController();
  const settled = Promise.withResolvers<Unit[] | undefined>();
  const found = session.turn(async (): Promise<Found> => {
    const diagnostics = await compile(guess, session, lost.signal);
    const batch = await settled.promise;
    return batch ? attribute(diagnostics, batch, session) : new Map();
  });
  found.catch(() => {});
  return (batches) => {
    const batch = batches.find((batch) => isSame(batch, guess));
    settled.resolve(batch);
    if (batch) return { batch, found };
    lost.abort();
  };
}

function isSame(a: Module[], b: Module[]): boolean {
  return a.length === b.length &&
    a.every(({ name, code, parts }, i) =>
      name === b[i].name && code === b[i].code && !parts === !b[i].parts
    );
}
