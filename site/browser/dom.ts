/// <reference lib="dom" />

let scope = ":root";

/** In another site's page, has `all` and `around` see only what is in `selector`. */
export function confineTo(selector: string): void {
  scope = selector;
}

/** The elements that match `selector`. */
export function all<T extends HTMLElement>(
  selector: string,
  within: ParentNode = document,
): T[] {
  const found = Array.from(within.querySelectorAll<T>(selector));
  return within === document ? found.filter((x) => x.closest(scope)) : found;
}

/** An element that the layouts or the plugin always make. */
export function one<T extends HTMLElement>(
  selector: string,
  within: ParentNode = document,
): T {
  return within.querySelector<T>(selector)!;
}

/** The nearest element around the event's target that matches `selector`. */
export function around(event: Event, selector: string): HTMLElement | null {
  const { target } = event;
  const found = target instanceof Element &&
    target.closest<HTMLElement>(selector);
  return found && found.closest(scope) ? found : null;
}

/** A new element. Its strings are text, never markup. */
export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The address of a file of the site. Every script is in `assets/`. */
export function siteUrl(path: string): string {
  return new URL(`../${path}`, import.meta.url).href;
}

/** Records a choice on `<html>`, and for `head.vto` to find on later pages. */
export function choose(name: "theme" | "language", choice: string): void {
  const { dataset } = document.documentElement;
  dataset[name] = choice;
  try {
    localStorage.setItem(`${dataset.site}-${name}`, choice);
  } catch {
    // With storage blocked, the choice holds for this page only.
  }
}
