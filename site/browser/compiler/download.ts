/**
 * Fetches the compiler and its declarations once for all pages, whatever the
 * host says about caching. Each file's name holds a digest of its content.
 */

import type { Declarations } from "../../output/library/manifest.ts";
import { siteUrl } from "../dom.ts";

const FOLDER = siteUrl("assets/types/");

/** Absent without HTTPS, and where storage is blocked. */
const cache = globalThis.caches?.open(FOLDER).catch(() => undefined);

/** Which files there are now. Those of earlier builds are forgotten. */
export async function downloadIndex(): Promise<Declarations> {
  const index: Declarations = await (await get(`${FOLDER}index.json`)).json();
  const { compiler, globals, dom, packs } = index;
  const current = [compiler, globals, dom, ...Object.values(packs)]
    .map((file) => FOLDER + file);
  const kept = await cache;
  for (const { url } of await kept?.keys() ?? []) {
    if (!current.includes(url)) await kept!.delete(url);
  }
  return index;
}

/** What `read` makes of a file. The file is kept only if that succeeds. */
export async function download<T>(
  file: string,
  read: (response: Response) => Promise<T>,
): Promise<T> {
  const url = FOLDER + file;
  const kept = await (await cache)?.match(url);
  if (kept) return read(kept);
  const response = await get(url);
  const value = await read(response.clone());
  // With storage full, it is fetched again on the next page.
  await (await cache)?.put(url, response).catch(() => {});
  return value;
}

async function get(url: string): Promise<Response> {
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new Error(`Cannot fetch ${url}: ${response.status}`);
  return response;
}
