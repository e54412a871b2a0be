import { gzipSync } from "node:zlib";
import type { Site } from "./_scratch.ts";

/** The gzipped bytes of script and style in these requests, inline ones too. */
export function weightOf(
  requests: string[],
  { base, files }: Omit<Site, "core">,
): number {
  return [...new Set(requests)].flatMap((url) => {
    const path = new URL(url).pathname.slice(base.length);
    if (/\.(js|css)$/.test(path)) return [files.get(path)!];
    const html = String(files.get(`${path}index.html`) ?? "");
    return html.match(/<(script|style)>.*?<\/\1>/gs) ?? [];
  }).reduce((sum, content) => sum + gzipSync(content).length, 0);
}
