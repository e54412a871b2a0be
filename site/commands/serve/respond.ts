import { extname } from "node:path";
import { decode } from "../../content/links.ts";
import { describe, SiteError } from "../../site_error.ts";

/** Gives the site's file at a path, if there is one. */
export type Read = (path: string) => Promise<string | Uint8Array | undefined>;

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".md": "text/plain; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".gif": "image/gif",
  ".webp": "image/webp",
  ".avif": "image/avif",
  ".ico": "image/x-icon",
  ".pdf": "application/pdf",
  ".mp4": "video/mp4",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** Serves on this machine only. Port 0 takes any free one. */
export function listen(
  port: number,
  handler: (request: Request) => Promise<Response>,
): Deno.HttpServer<Deno.NetAddr> {
  try {
    return Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, handler);
  } catch (error) {
    throw new SiteError(
      `Cannot listen on port ${port}: ${(error as Error).message}. ` +
        "Choose another with --port",
    );
  }
}

/** Answers as GitHub Pages would for a site under `base`. */
export async function respond(
  request: Request,
  base: string,
  read: Read,
): Promise<Response> {
  const { pathname } = new URL(request.url);
  const redirect = (location: string) =>
    new Response(null, { status: 302, headers: { location } });
  if (
    pathname !== base && ["/", base].includes(pathname.replace(/\/?$/, "/"))
  ) {
    return redirect(base);
  }
  try {
    if (pathname.startsWith(base)) {
      const path = decode(pathname.slice(base.length))
        .replace(/(^|\/)$/, "$1index.html");
      const content = await read(path);
      if (content !== undefined) return file(path, content, 200);
      if (await read(`${path}/index.html`)) return redirect(`${pathname}/`);
    }
    return file("404.html", await read("404.html") ?? "Not found", 404);
  } catch (error) {
    const text = describe(error);
    console.error(text);
    return file("error.txt", text, 500);
  }
}

function file(path: string, content: string | Uint8Array, status: number) {
  const type = TYPES[extname(path).toLowerCase()] ?? "application/octet-stream";
  return new Response(content as BodyInit, {
    status,
    headers: { "content-type": type, "cache-control": "no-cache" },
  });
}
