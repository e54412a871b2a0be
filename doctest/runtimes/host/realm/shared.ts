/**
 * What a page may use, and leave its process to the next page. All the state of
 * these is in ordinary properties, which are compared after each example; that
 * of the console and the timers is reset. Anything that is not listed here, a
 * package or a built-in module included, makes the page the last of its process.
 */

const { getPrototypeOf } = Reflect;

/** Globals whose instances the language hands out without their being named. */
export const LANGUAGE: string[] = words(`Object Function Array String Number
  Boolean Symbol BigInt RegExp Promise Iterator Error TypeError RangeError
  ReferenceError SyntaxError AggregateError SuppressedError URIError EvalError
  globalThis undefined NaN Infinity`);

/** Prototypes of the language that no global names. */
export function hiddenPrototypes(): unknown[] {
  const values = [].values();
  return [
    ...functionKinds(),
    values,
    values.drop?.(0),
    globalThis.Iterator?.from({ next: () => values.next() }),
    ""[Symbol.iterator](),
    "".matchAll(/./g),
    new Map().keys(),
    new Set().keys(),
  ].map((value) => value && getPrototypeOf(value));
}

/** One function of each kind. Its `constructor` makes code of a string. */
export function functionKinds(): object[] {
  return [() => {}, function* () {}, async () => {}, async function* () {}];
}

/** Globals that are recorded together, since each can lead to the others. */
export interface Family {
  names: string[];
  /** Objects whose prototypes the family hands out, and no global names. */
  samples?: () => object[];
}

const BINARY = words(`ArrayBuffer SharedArrayBuffer DataView Int8Array
  Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
  Float16Array Float32Array Float64Array BigInt64Array BigUint64Array`);

/** The other globals that a page may use. */
export const FAMILIES: Family[] = [
  ...words(`Map Set WeakMap WeakSet WeakRef Math JSON Reflect Proxy console self
    global isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent
    encodeURI encodeURIComponent escape unescape queueMicrotask DisposableStack
    AsyncDisposableStack DOMException setTimeout clearTimeout setInterval
    clearInterval setImmediate clearImmediate`).map((name) => ({
    names: [name],
  })),
  { names: BINARY },
  { names: words("Date Temporal") },
  {
    names: ["Intl"],
    samples: () => segments(new Intl.Segmenter().segment("")),
  },
  { names: words("atob btoa structuredClone DOMException") },
  { names: [...words("TextEncoder TextDecoder"), ...BINARY] },
  {
    names: words("URL URLSearchParams"),
    samples: () => [new URLSearchParams().keys()],
  },
  {
    names: words("AbortController AbortSignal EventTarget Event DOMException"),
  },
];

/** Globals of which a page may use only some members. */
export const MEMBERS: Record<string, string[]> = {
  // `timeout` leaves a timer that nothing can clear.
  AbortSignal: words("name length prototype abort any"),
  performance: words("now timeOrigin"),
  URL: words("name length prototype canParse parse"),
};

function segments(all: Intl.Segments): object[] {
  return [all, all[Symbol.iterator]()];
}

/** A list that is written with spaces. */
export function words(text: string): string[] {
  return text.split(/\s+/);
}
