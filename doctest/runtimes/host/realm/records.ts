/** The built-ins as they were before any example changed them. */

import {
  attempt,
  type Change,
  compare,
  compareSetting,
  isPrivate,
  propertyOf,
  record,
  type Setting,
  since,
  type Snapshot,
  snapshotOf,
} from "./snapshot.ts";

const { apply, defineProperty, get, getPrototypeOf, set } = Reflect;
const { hasOwn, prototype: PLAIN } = Object;
const { isArray } = Array;
const { get: lookUp, set: store } = Map.prototype;
const [global, Pattern] = [globalThis, RegExp];

/** Is told of the first use of a property, and may give it another value. */
export type OnUse = (holder: object, key: string, value: unknown) => unknown;

/**
 * To record every global at once would take longer than most pages do. So a
 * property can be given a tripwire: an accessor that, at its first use, puts
 * the real property back and records what that holds.
 */
export class Records {
  readonly #byObject = new Map<unknown, Snapshot>();
  readonly #snapshots: Snapshot[] = [];
  readonly #settings: Setting[] = [];
  /** For each tripwire on a property that is no accessor, what takes it away. */
  readonly #visibleWires: (() => void)[] = [];
  readonly #isProxy: (value: unknown) => boolean;
  readonly #onUse: OnUse;
  #isInRuntime = false;

  constructor(isProxy: (value: unknown) => boolean, onUse: OnUse) {
    this.#isProxy = isProxy;
    this.#onUse = onUse;
  }

  /** Records a value, with its functions, prototypes and plain objects. */
  add(value: unknown, isPrototype = false): void {
    const snapshot = this.#snapshot(value, isPrototype);
    if (!snapshot) return;
    const { keys, properties } = snapshot;
    for (let i = 0; i < keys.length; i++) {
      const { value: member, get: getter, set: setter } = properties[i]!;
      if (keys[i] === "prototype") this.add(member, true);
      else if (typeof member === "function") this.add(member);
      else if (!isPrivate(keys[i]) && isPlain(member)) this.add(member);
      // The accessors of `RegExp` tell of the last match, which any code changes.
      else if (getter && !isPrototype && value !== Pattern) {
        this.#watchAccessor(snapshot, keys[i], !!setter);
      }
    }
  }

  /** Records `holder`, and what each of its properties holds once that is used. */
  addLazily(holder: object, eager: string[] = []): void {
    const snapshot = this.#snapshot(holder, false);
    const { keys = [], properties = [] } = snapshot ?? {};
    for (let i = 0; i < keys.length; i++) {
      const [key, property] = [keys[i], properties[i]!];
      if (typeof key !== "string") continue;
      if (property.get) this.#watchAccessor(snapshot!, key, !!property.set);
      else if (!property.configurable || eager.includes(key)) {
        this.add(property.value, key === "prototype");
      } else {
        this.#visibleWires.push(this.#wire(snapshot!, key, property));
      }
    }
  }

  /** Takes away the tripwires that code could tell from the real properties. */
  removeVisibleWires(): void {
    for (let i = 0; i < this.#visibleWires.length; i++) this.#visibleWires[i]();
    this.#visibleWires.length = 0;
  }

  /** Records state that no property shows. */
  addSetting(access: Pick<Setting, "get" | "set">): void {
    const setting = { ...access, value: attempt(access.get) };
    this.#settings[this.#settings.length] = setting;
  }

  /** How things now differ from what was recorded. */
  changes(): Change[] {
    const changes: Change[] = [];
    for (let i = 0; i < this.#snapshots.length; i++) {
      compare(this.#snapshots[i], changes);
    }
    for (let i = 0; i < this.#settings.length; i++) {
      compareSetting(this.#settings[i], changes);
    }
    return changes;
  }

  /** Nothing for a primitive, or for what has been recorded. */
  #snapshot(value: unknown, isPrototype: boolean): Snapshot | undefined {
    const isObject = typeof value === "function" ||
      typeof value === "object" && value !== null;
    if (!isObject || apply(lookUp, this.#byObject, [value])) return;
    // Reading a proxy, such as `process.env`, may need a permission.
    if (typeof value !== "function" && this.#isProxy(value)) return;
    const isInstance = !isPrototype && typeof value !== "function" &&
      value !== global && !isPlain(value);
    const snapshot = snapshotOf(value, isInstance);
    apply(store, this.#byObject, [value, snapshot]);
    this.#snapshots[this.#snapshots.length] = snapshot;
    this.add(snapshot.prototype, true);
    return snapshot;
  }

  #watchAccessor(snapshot: Snapshot, key: PropertyKey, hasSetter: boolean) {
    if (isPrivate(key)) return;
    const { object } = snapshot;
    const property = propertyOf(object, key)!;
    if (property.configurable) this.#wire(snapshot, key as string, property);
    else if (hasSetter) this.#follow(object, key);
  }

  /** Records an accessor's value, which its setter may change in secret. */
  #follow(object: object, key: PropertyKey): void {
    const read = () => get(object, key);
    const value = attempt(read);
    if (isPlain(value)) this.add(value);
    // One that makes a new value each time holds nothing to put back.
    if (attempt(read) !== value) return;
    this.addSetting({ get: read, set: (value) => set(object, key, value) });
  }

  /**
   * Calls a getter of the runtime's, which may load more of the runtime. What
   * that uses or changes is not the page's doing.
   */
  #load(object: object, key: string): unknown {
    const before = this.changes();
    this.#isInRuntime = true;
    const value = attempt(() => get(object, key));
    this.#isInRuntime = false;
    const changes = since(before, this.changes());
    for (let i = 0; i < changes.length; i++) changes[i].accept();
    return value;
  }

  /** Returns what trips the wire. */
  #wire(snapshot: Snapshot, key: string, real: PropertyDescriptor): () => void {
    const { object } = snapshot;
    /** The property as it was once the wire had gone. */
    let restored: PropertyDescriptor | undefined;
    const trip = () => {
      const isInPlace = propertyOf(object, key)?.get === wire.get;
      if (!isInPlace || this.#isInRuntime) return;
      defineProperty(object, key, restored ?? real);
      if (restored) return;
      record(snapshot, key);
      const found = real.get ? this.#load(object, key) : real.value;
      const value = this.#onUse(object, key, found);
      if (value !== found) {
        const isData = hasOwn(propertyOf(object, key)!, "value");
        defineProperty(object, key, isData ? { value } : { get: () => value });
      }
      restored = propertyOf(object, key);
      record(snapshot, key);
      this.add(value);
      if (restored?.set) this.#follow(object, key);
    };
    // Code may keep these two, as a spy does, and call them when they are gone.
    const wire = {
      __proto__: null,
      enumerable: real.enumerable,
      configurable: true,
      get(this: object) {
        trip();
        const { get: getter, value } = restored ?? real;
        return getter ? apply(getter, this, []) : value;
      },
      set: real.set || real.writable
        ? function (this: object, value: unknown) {
          trip();
          const { set: setter } = restored ?? real;
          if (setter) apply(setter, this, [value]);
          else set(object, key, value, this);
        }
        : undefined,
    };
    defineProperty(object, key, wire);
    record(snapshot, key);
    return trip;
  }
}

function isPlain(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const prototype = getPrototypeOf(value);
  return prototype === PLAIN || prototype === null || isArray(value);
}
