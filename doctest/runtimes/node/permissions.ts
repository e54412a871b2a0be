/** Puts Deno's permission flags into the terms of Node's permission model. */

import { existsSync, readdirSync, realpathSync } from "node:fs";
import Module from "node:module";
import { join, resolve } from "node:path";
import process from "node:process";
import { UsageError } from "../../core/usage_error.ts";
import { isAtLeast } from "../../core/version.ts";
import { isFolder } from "../../project/read/files.ts";
import { ancestors } from "../../project/read/project.ts";
import { isWithin } from "../../project/settings/glob.ts";

const SHORT: Record<string, string> = {
  R: "read",
  W: "write",
  N: "net",
  E: "env",
  S: "sys",
  I: "import",
};

/** What the flags say of one permission. `true` is all of it. */
type Scope = string[] | true;

/** What `flags` allow or deny, as `verb` says, of the permission of that name. */
export function scopeOf(
  flags: readonly string[],
  verb: string,
  name: string,
): Scope {
  const values: string[] = [];
  for (const flag of flags) {
    const [, short, own = "allow", long, value] =
      /^(?:-(\w)|--(allow|deny)-(\w+))(?:=(.*))?$/s.exec(flag) ?? [];
    if (own !== verb) continue;
    if (short === "A" || long === "all") return true;
    if ((long ?? SHORT[short]) !== name) continue;
    if (value === undefined) return true;
    // Two commas stand for one in a name.
    for (const one of value.match(/([^,]|,,)+/g) ?? []) {
      values.push(one.replaceAll(",,", ","));
    }
  }
  return values;
}

/** The variables of the environment that the flags grant. `true` is all. */
export function grantedVariables(flags: readonly string[]): Scope {
  const [allowed, denied] = ["allow", "deny"].map((verb) =>
    scopeOf(flags, verb, "env")
  );
  if (denied === true) return [];
  if (allowed === true && denied.length === 0) return true;
  const isIn = (scope: Scope, name: string) =>
    scope === true ||
    scope.some((one) =>
      one.endsWith("*") ? name.startsWith(one.slice(0, -1)) : one === name
    );
  const run = scopeOf(flags, "allow", "run");
  // Without it, the programs that it may start would not be found.
  const isNeeded = (name: string) =>
    /^path$/i.test(name) && (run === true || run.length > 0);
  return Object.keys(process.env).filter((name) =>
    (isIn(allowed, name) || isNeeded(name)) && !isIn(denied, name)
  );
}

/** The first Node that can refuse the network. */
export const REFUSES_NETWORK = "25.0";

/**
 * The flags for a Node of `version`. `modules` are the paths that it must read
 * in any case. Node grants processes and the network whole, or not at all.
 */
export function permissionFlags(
  flags: readonly string[],
  version: string,
  modules: string[],
): string[] {
  if (!isRestricted(flags)) return [];
  const has = (verb: string, name: string) =>
    scopeOf(flags, verb, name) === true ||
    (scopeOf(flags, verb, name) as string[]).length > 0;
  const grants = (name: string) => has("allow", name) && !has("deny", name);
  /** A feature comes to a current line first, and then to the one before. */
  const since = (current: string, earlier: string) =>
    isAtLeast(version, current) ||
    isAtLeast(version, earlier) && parseInt(version) === parseInt(earlier);
  const [isStable, hasWasi] = [since("23.5", "22.13"), since("22.3", "20.16")];
  return [
    isStable ? "--permission" : "--experimental-permission",
    ...pathFlags("read", flags, modules),
    ...pathFlags("write", flags, []),
    "--allow-worker",
    ...hasWasi ? ["--allow-wasi"] : [],
    ...has("deny", "ffi") ? [] : ["--allow-addons"],
    ...grants("run") ? ["--allow-child-process"] : [],
    ...grants("net") && isAtLeast(version, REFUSES_NETWORK)
      ? ["--allow-net"]
      : [],
  ];
}

/** Whether the flags hold anything back. */
export function isRestricted(flags: readonly string[]): boolean {
  return scopeOf(flags, "allow", "all") !== true ||
    flags.some((flag) => flag.startsWith("--deny-"));
}

function pathFlags(
  name: string,
  flags: readonly string[],
  always: string[],
): string[] {
  const [allowed, denied] = ["allow", "deny"].map((verb) =>
    scopeOf(flags, verb, name)
  );
  const paths = denied === true
    ? []
    : allowed === true
    ? ["*"]
    : allowed.map((path) => resolve(path));
  const hole = denied !== true &&
    denied.find((one) =>
      paths.some((path) => path === "*" || isWithin(resolve(one), path))
    );
  if (hole) {
    throw new UsageError(
      `Cannot pass --deny-${name}=${hole} to Node, which takes no exception ` +
        `to what it allows. Name the paths to allow, with --allow-${name}=…`,
    );
  }
  const kept = paths.filter((path) =>
    denied === true || !denied.some((one) => isWithin(path, resolve(one)))
  );
  const all = kept.includes("*") ? ["*"] : outermost([...always, ...kept]);
  // Node takes a path for a folder only if it is one when Node starts.
  return all
    .flatMap((path) =>
      path === "*" || existsSync(path) ? path : [path, join(path, "*")]
    )
    .map((path) => `--allow-fs-${name}=${path}`);
}

/** Node 20 can stop with an assertion if one path is within another. */
function outermost(paths: string[]): string[] {
  const all = [...new Set(paths)];
  return all.filter((path) =>
    !all.some((other) => other !== path && isWithin(path, other))
  );
}

/**
 * Where Node looks for the packages of files in `folders`. A place that does
 * not exist counts too: a package may expect to be told that it is missing.
 */
export function packagePaths(folders: string[]): string[] {
  const above = [...new Set(folders.flatMap(ancestors))];
  const stores = new Set(above.map((at) => join(at, "node_modules")));
  const linked = new Set<string>();
  for (const store of stores) {
    for (const target of linksIn(store)) {
      linked.add(target);
      for (const at of ancestors(target)) {
        if (!at.includes("node_modules")) stores.add(join(at, "node_modules"));
      }
    }
  }
  return [
    ...stores,
    ...linked,
    ...above.map((at) => join(at, "package.json")),
    ...Object(Module).globalPaths ?? [],
  ];
}

/** The real places of a store and of its packages, where those are links out of it. */
function linksIn(store: string): string[] {
  if (!isFolder(store)) return [];
  const links = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isSymbolicLink()) return isFolder(path) ? path : [];
      return entry.isDirectory() && entry.name[0] === "@" ? links(path) : [];
    });
  return [store, ...links(store)].map((path) => realpathSync(path))
    .filter((path) => !isWithin(path, store));
}
