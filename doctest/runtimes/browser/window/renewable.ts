/**
 * What an example may use, and leave its window to the next example of its page.
 * All that these can change is put back, or goes with the document's content.
 */

import { FAMILIES, LANGUAGE, words } from "../../host/realm/shared.ts";

/** Those that the other runtimes have too, and the two stores. */
const PORTABLE = new Set([
  ...LANGUAGE,
  ...FAMILIES.flatMap(({ names }) => names),
  ...words(`eval Atomics FinalizationRegistry WebAssembly fetch Request Response
    Headers FormData Blob File crypto Crypto SubtleCrypto CryptoKey performance
    URLPattern reportError localStorage sessionStorage Storage`),
]);

/** Of the DOM's own, those that only make, find or measure nodes. */
const OF_NODES = new Set(words(`Node NodeList NodeFilter Text Comment Document
  HTMLDocument
  DocumentFragment ShadowRoot DOMParser XMLSerializer DOMRect CSS
  getComputedStyle requestAnimationFrame cancelAnimationFrame innerWidth
  innerHeight devicePixelRatio`));

/** Whether the next example can do without a new window, after a use of this global. */
export function isRenewableGlobal(name: string): boolean {
  return PORTABLE.has(name) || OF_NODES.has(name) ||
    /(Element|.Event|Stream)$/.test(name);
}

/** The same, for a member of `document`. */
export function isRenewableMember(name: string | symbol): boolean {
  return typeof name === "string" &&
    /^(body|head|documentElement|title|activeElement|readyState|contains|importNode|create(Element(NS)?|TextNode|Comment|DocumentFragment|TreeWalker)|querySelector(All)?|getElements?By\w+|(add|remove)EventListener|dispatchEvent)$/
      .test(name);
}
