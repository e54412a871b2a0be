/** Gives examples a `process.env` of their own, and notices what they are refused. */

import type { Events } from "../host/platform.ts";
import type { Realm } from "../host/realm/realm.ts";

const { env, errors: { NotCapable } } = Deno;
const { apply, defineProperty } = Reflect;
const { parse, stringify } = JSON;
const { Error } = globalThis;

/** The top of a stack that went from Deno's `node:` modules straight to `Deno.env`. */
const FROM_NODE = /^.*\n.*\n.*[( ](ext:deno_node\/|node:)/;

/**
 * Deno's `process.env` reads and writes through `Deno.env`. Those calls get the
 * example's own variables, over whatever real ones it has been granted.
 * Returns the function that sets them for a page.
 */
export function ownEnvironment(
  realm: Realm,
  events: Events,
): (variables: Record<string, string>) => void {
  /** A variable that has been deleted is `null`. */
  let own: Record<string, string | null> = {};
  let isAsking = false;
  const granted = <T>(ask: () => T): { value: T } | undefined => {
    try {
      isAsking = true;
      return { value: ask() };
    } catch (error) {
      if (!(error instanceof NotCapable)) throw error;
    } finally {
      isAsking = false;
    }
  };
  const real = { ...env };
  const get = (name: string) =>
    Object.hasOwn(own, name)
      ? own[name] ?? undefined
      : granted(() => real.get(name))?.value;
  const write = (name: string, value: string | null, change: () => void) => {
    if (granted(change)) delete own[name];
    else own[name] = value;
  };
  const forNode = {
    get,
    has: (name: string) => get(name) !== undefined,
    set: (name: string, value: string) =>
      write(name, value, () => real.set(name, value)),
    delete: (name: string) => write(name, null, () => real.delete(name)),
    toObject() {
      const all = granted(real.toObject)?.value;
      if (Object.keys(all ?? {}).length === 0) events.listEnv();
      return Object.fromEntries(
        Object.entries({ ...all, ...own }).filter(([, value]) =>
          value !== null
        ),
      );
    },
  };
  for (const name of Object.keys(forNode) as (keyof typeof forNode)[]) {
    env[name] = function (...args: unknown[]) {
      const isNodes = FROM_NODE.test(new Error().stack ?? "");
      return apply(isNodes ? forNode[name] : real[name], env, args);
    };
  }
  realm.onReserve(() =>
    realm.track({
      get: () => stringify(own),
      set: (text) => own = parse(text as string),
    })
  );

  // Its constructor names each such error, whether or not anything then catches it.
  defineProperty(NotCapable.prototype, "name", {
    configurable: true,
    get: () => "NotCapable",
    set(this: Error, value) {
      defineProperty(this, "name", {
        value,
        writable: true,
        configurable: true,
        enumerable: true,
      });
      if (!isAsking) events.refuse(this.message);
    },
  });
  return (variables) => own = { ...variables };
}
