import { siteUrl } from "../dom.ts";

const texts = new Map<string, Promise<string>>();

/** The text of a file in `assets/`. It is fetched once, unless that fails. */
export function assetText(path: string): Promise<string> {
  if (!texts.has(path)) {
    // An index that the browser kept would name the files of an older build.
    const text = fetch(siteUrl(`assets/${path}`), { cache: "no-cache" }).then(
      (response) => {
        if (response.ok) return response.text();
        throw new Error(`${path} gave the status ${response.status}`);
      },
    );
    texts.set(path, text);
    text.catch(() => texts.delete(path));
  }
  return texts.get(path)!;
}
