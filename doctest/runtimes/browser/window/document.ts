/// <reference lib="dom" />
/**
 * Gives each example a fresh document. A new window is the sure way, but the
 * page's modules live in the old one. So the window stays, with its document
 * opened anew, for as long as examples use only what `renewable.ts` lists, and
 * no module has seen the document.
 */

import type { Events } from "../../host/platform.ts";
import { observed } from "../../host/realm/leftovers.ts";
import type { Realm } from "../../host/realm/realm.ts";
import { MARK, type Work } from "../../host/work.ts";
import { EMPTY_PAGE } from "./contract.ts";
import { isRenewableGlobal, isRenewableMember } from "./renewable.ts";

const { apply, defineProperty, get, getOwnPropertyDescriptor, ownKeys, set } =
  Reflect;
const { Error, document, history, location, globalThis: global } = globalThis;
const { open, write, close, querySelector } = Document.prototype;

const SERVED = new RegExp(`file:[^\\s?]+(?=\\${MARK})`);

/** Their prototypes can be reached from a node, without their being named. */
const NODE_CLASSES = ["HTMLElement", "HTMLDocument", "Text", "NodeList"];

/** What to do between two examples. */
interface Then {
  /** The old document has taken all listeners with it, the window's too. */
  afterRenewal(): void;
  /** Has the runner go on in a new window. */
  exit(): never;
}

/** Watches what the examples of `work` use, and acts after each. */
export function renewDocument(
  { modules, pages }: Work,
  events: Events,
  realm: Realm,
  { afterRenewal, exit }: Then,
): void {
  const byKey = new Map(modules.map((module) => [module.key, module]));
  const importers = new Set(
    pages.filter((keys) =>
      keys.some((key) => ownKeys(byKey.get(key)!.links).length > 0)
    ).flat(),
  );
  const identity = () =>
    `${location.href} ${history.length} ${ownKeys(document).length}`;
  const first = identity();
  let [isUsed, isSpent] = [false, false];

  function spend(): void {
    isSpent = true;
    realm.reserve();
  }

  function use(): void {
    if (isSpent) return;
    if (!importers.has(events.progress().key)) return spend();
    const [caller] = SERVED.exec(new Error().stack ?? "") ?? [];
    if (!byKey.get(caller!)?.isMain) return spend();
    if (isUsed) return;
    isUsed = true;
    realm.reserve();
    for (const name of NODE_CLASSES) get(global, name);
  }

  for (const name of Object.getOwnPropertyNames(global)) {
    if (!isRenewableGlobal(name)) onFirstUse(name, realm, spend);
  }
  onEachMember(document, (key) => isRenewableMember(key) ? use() : spend());
  EventTarget.prototype.addEventListener = observed(
    EventTarget.prototype.addEventListener,
    (_, __, self) => (self ?? global) === global && use(),
  );
  for (const name of ["localStorage", "sessionStorage"]) {
    realm.onFirstUse(name, (store: Storage) => {
      realm.afterEach(() => store.clear());
      return store;
    });
  }

  realm.afterEach(() => {
    // What a script declares stays in its window.
    if (isSpent || apply(querySelector, document, ["script"])) exit();
    if (isUsed) {
      apply(open, document, []);
      apply(write, document, [EMPTY_PAGE]);
      apply(close, document, []);
      afterRenewal();
      isUsed = false;
    }
    if (identity() !== first) exit();
  });
}

/** The realm would itself read a plain global, so each is made an accessor. */
function onFirstUse(name: string, realm: Realm, notice: () => void): void {
  const real = getOwnPropertyDescriptor(global, name)!;
  if (!real.configurable) return;
  realm.onFirstUse(name, (value) => (notice(), value));
  if (real.get) return;
  defineProperty(global, name, {
    get: () => (defineProperty(global, name, real), real.value),
    set: (value) => defineProperty(global, name, { ...real, value }),
  });
}

/** `document` itself cannot be replaced, but all that it has is inherited. */
function onEachMember(
  object: object,
  notice: (key: string | symbol) => void,
): void {
  const inherited = Object.create(Object.getPrototypeOf(object));
  const watcher = new Proxy(inherited, {
    __proto__: null,
    get: (_, key, self) => (notice(key), get(inherited, key, self)),
    set: (_, key, to, self) => (notice(key), set(inherited, key, to, self)),
  } as ProxyHandler<object>);
  Object.setPrototypeOf(object, watcher);
}
