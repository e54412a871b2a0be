/** Type-checks many modules in few calls, and gives each its own diagnostics. */

import type { Session } from "../session.ts";
import { type Diagnostic, parseDiagnostics } from "./diagnostics.ts";
import { AMBIENT, type Reach } from "./reach.ts";

/** A module that has been written to be checked. */
export interface Module {
  /** Its file's name, unique in the run. */
  name: string;
  code: string;
  url: string;
  /** The folder that it is taken to be in. */
  folder: string;
}

/** A module, with what its imports lead to. */
export interface Unit extends Module {
  reach: Reach;
}

/** Bounds the compiler's memory, and lets a large book use every core. */
const BATCH_SIZE = 1000;

/**
 * A check ends before V8's top tier pays for itself, and before a full
 * collection does. A larger young generation costs more in page faults than it
 * saves in collections.
 */
const SHORT_LIVED = "--v8-flags=" + [
  "--no-turbofan",
  "--min-semi-space-size=16",
  "--max-semi-space-size=16",
  "--initial-old-space-size=512",
].join();

/** Splits units so that none sees a global that another brought in. */
export function batchesOf(units: Unit[]): Unit[][] {
  const groups = Map.groupBy(
    units,
    ({ name, code, reach }) =>
      AMBIENT.test(code) ? name : [...reach.ambient].sort().join("\n"),
  );
  return [...groups.values()].flatMap((group) => {
    const size = Math.ceil(group.length / Math.ceil(group.length / BATCH_SIZE));
    return [...Map.groupBy(group, (_, i) => Math.floor(i / size)).values()];
  });
}

/** Checks one batch. Gives diagnostics by name, for the units that have any. */
export async function checkBatch(
  units: Unit[],
  session: Session,
): Promise<Map<string, Diagnostic[]>> {
  const found = new Map<string, Diagnostic[]>();
  if (units.length === 0) return found;
  const { scratch } = session;
  // Deno takes the compiler options from the folder of the root module.
  const roots = [...Map.groupBy(units, ({ folder }) => folder)]
    .map(([folder, group]) => {
      const imports = group.map(({ url }) => `import "${url}";\n`);
      return scratch.write(
        `root-${group[0].name}.ts`,
        imports.join(""),
        folder,
      );
    });
  const { success, stderr } = await session.tool("check", [
    SHORT_LIVED,
    ...roots,
  ]);
  if (success) return found;

  const byName = new Map(units.map((unit) => [unit.name, unit]));
  const diagnostics = parseDiagnostics(stderr);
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
        : alsoMissing(diagnostic, unit);
      if (its) found.set(unit.name, [...found.get(unit.name) ?? [], its]);
    }
  }
  if (diagnostics.every(({ code }) => code)) return found;
  // Deno stopped at a module that it could not load: the others have not been
  // checked yet.
  const rest = units.filter(({ name }) => !found.has(name));
  return new Map([...found, ...await checkBatch(rest, session)]);
}

/** Deno reports a missing module once, however many import it. */
function alsoMissing(
  { code, message }: Diagnostic,
  unit: Unit,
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
  const at = { url: unit.url, line: row + 1, column };
  return { code, message, at };
}

/** Finds whose fault a diagnostic is when its place does not tell. */
async function bisect(
  units: Unit[],
  session: Session,
): Promise<Map<string, Diagnostic[]>> {
  const half = units.length >> 1;
  return new Map([
    ...await checkBatch(units.slice(0, half), session),
    ...await checkBatch(units.slice(half), session),
  ]);
}
