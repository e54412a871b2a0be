/** Notices the use of a store that Deno keeps on disk from one process to the next. */

/** Calls `onUse` in place of giving out such a store. */
export function guardStorage(onUse: () => never): void {
  const stores: [object, string][] = [
    [globalThis, "localStorage"],
    [globalThis, "caches"],
    [Deno, "openKv"],
  ];
  for (const [holder, name] of stores) {
    if (!Object.hasOwn(holder, name)) continue;
    Object.defineProperty(
      holder,
      name,
      name === "openKv" ? { value: onUse } : { get: onUse },
    );
  }
}
