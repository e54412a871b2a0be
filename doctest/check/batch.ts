/** Type-checks many modules in few calls, and gives each its own diagnostics. */

import type { Session } from "../session.ts";
import { compile, type Module } from "./compile.ts";
import type { Diagnostic } from "./diagnostics.ts";
import { AMBIENT, type Reach } from "./reach.ts";
import { doubtful, SUPPRESSING } from "./said_once.ts";

/** A module, with what its imports lead to. */
export interface Unit extends Module {
  reach: Reach;
}

/** Diagnostics by name, for the units that have any. */
export type Found = Map<string, Diagnostic[]>;

/** Bounds the compiler's memory, and lets a large book use every core. */
const BATCH_SIZE = 1000;

/**
 * Splits modules so that none sees a global that another brought in, or loses
 * an error to another's `@ts-ignore`.
 */
export function batchesOf<M extends Module>(
  modules: M[],
  ambientOf: (module: M) => Iterable<string>,
): M[][] {
  const groups = Map.groupBy(
    modules,
    (module) =>
      AMBIENT.test(module.code)
        ? module.name
        : [SUPPRESSING.test(module.code), ...ambientOf(module)].sort().join(
          "\n",
        ),
  );
  return [...groups.values()].flatMap((group) => {
    const size = Math.ceil(group.length / Math.ceil(group.length / BATCH_SIZE));
    return [...Map.groupBy(group, (_, i) => Math.floor(i / size)).values()];
  });
}

/** Checks one batch. */
export async function checkBatch(
  units: Unit[],
  session: Session,
): Promise<Found> {
  if (units.length === 0) return new Map();
  return await attribute(await compile(units, session), units, session);
}

/** Shares out what a check of `units` said, and checks again what it left. */
export async function attribute(
  diagnostics: Diagnostic[],
  units: Unit[],
  session: Session,
): Promise<Found> {
  const { scratch } = session;
  const found: Found = new Map();
  const byName = new Map(units.map((unit) => [unit.name, unit]));
  for (const diagnostic of diagnostics) {
    const url = diagnostic.at?.url ?? "";
    const own = byName.get(scratch.nameOf(url) ?? "");
    const owners = own
      ? [own]
      : units.filter(({ reach }) =>
        units.length === 1 || reach.modules.has(url)
      );
    if (owners.length === 0) return await bisect(units, session);
    for (const unit of units) {
      const its = owners.includes(unit)
        ? diagnostic
        : alsoMissing(diagnostic, unit, session);
      if (its) found.set(unit.name, [...found.get(unit.name) ?? [], its]);
    }
  }
  // Without a code, Deno stopped at a module that it could not load: the others
  // have not been checked yet.
  const rest = diagnostics.every(({ code }) => code)
    ? doubtful(units, found)
    : units.filter(({ name }) => !found.has(name));
  for (const { name } of rest) found.delete(name);
  return new Map([...found, ...await checkBatch(rest, session)]);
}

/** Deno reports a missing module once, however many import it. */
function alsoMissing(
  { code, message }: Diagnostic,
  unit: Unit,
  { scratch }: Session,
): Diagnostic | undefined {
  const [, url] = /^(?:Cannot find|No such built-in) module:? '?(.*?)(?:'\.|$)/m
    .exec(message) ?? [];
  if (code !== "TS2307" || !unit.reach.modules.has(url)) return;
  const name = url.slice(url.lastIndexOf("/") + 1);
  const lines = unit.code.split("\n");
  const row = lines.findIndex((line) =>
    line.includes(`${name}"`) || line.includes(`${name}'`)
  );
  if (row < 0) return { code, message };
  const column = lines[row].search(/["']/) + 1;
  const own = scratch.urlOf(unit.name, unit.folder);
  return { code, message, at: { url: own, line: row + 1, column } };
}

/** Finds whose fault a diagnostic is when its place does not tell. */
async function bisect(
  units: Unit[],
  session: Session,
): Promise<Found> {
  const half = units.length >> 1;
  return new Map([
    ...await checkBatch(units.slice(0, half), session),
    ...await checkBatch(units.slice(half), session),
  ]);
}
