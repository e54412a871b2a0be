/** A server on loopback for remote modules, and a registry for npm and for JSR. */

import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { project } from "../../_support.ts";

const PACKAGES: Record<string, Record<string, string>> = {
  "@demo/dial": {
    "package.json": JSON.stringify({
      name: "@demo/dial",
      version: "2.0.0",
      type: "module",
      dependencies: { "@demo/unit": "1" },
      exports: {
        ".": { types: "./types/main.d.ts", default: "./main.js" },
        "./sub": { types: "./types/sub.d.ts", default: "./sub.js" },
      },
    }),
    "main.js": 'export { unit } from "@demo/unit";',
    "sub.js": "export const sub = 3;",
    "types/main.d.ts": 'export { unit } from "@demo/unit";',
    "types/sub.d.ts": "export const sub: number;",
  },
  "@demo/unit": {
    "package.json": '{ "name": "@demo/unit", "version": "1.0.0" }',
    "index.js": 'exports.unit = "cm";',
    "index.d.ts": "export const unit: string;",
  },
};

const JSR_MODULE = "export const fromJsr: number = 5;";

const FILES: Record<string, string> = {
  "/mod.ts": 'export * from "./inner.ts";',
  "/inner.ts": "export const remote: number = 4;",
  "/plain.js": "export const plain = 6;",
  "/plain.d.ts": "export const plain: 6;",
  "/@demo/jar/meta.json": '{ "versions": { "1.0.0": {} } }',
  "/@demo/jar/1.0.0_meta.json": JSON.stringify({
    exports: { ".": "./mod.ts" },
    manifest: {
      "/mod.ts": {
        size: JSR_MODULE.length,
        checksum: `sha256-${
          createHash("sha256").update(JSR_MODULE).digest("hex")
        }`,
      },
    },
  }),
  "/@demo/jar/1.0.0/mod.ts": JSR_MODULE,
};

function tarballOf(name: string) {
  using place = project(Object.fromEntries(
    Object.entries(PACKAGES[name]).map((
      [path, text],
    ) => [`package/${path}`, text]),
  ));
  const args = ["-cz", "package"];
  return new Deno.Command("tar", { args, cwd: place.folder }).outputSync()
    .stdout;
}

/** Starts it. Disposing of it also takes what it served out of Deno's cache. */
export function serveRegistry() {
  const server: Deno.HttpServer<Deno.NetAddr> = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => {
      const path = decodeURIComponent(new URL(request.url).pathname);
      const name = path.slice(1).replace(/\.tgz$/, "");
      if (path.endsWith(".tgz")) return new Response(tarballOf(name));
      if (name in PACKAGES) {
        const manifest = JSON.parse(PACKAGES[name]["package.json"]);
        const dist = { tarball: `${origin}/${name}.tgz` };
        return Response.json({
          name,
          "dist-tags": { latest: manifest.version },
          versions: { [manifest.version]: { ...manifest, dist } },
        });
      }
      if (path === "/latest") return Response.redirect(`${origin}/mod.ts`);
      const headers = {
        "content-type": `application/${
          path.endsWith(".ts") ? "typescript" : "javascript"
        }`,
        ...path === "/plain.js" && { "x-typescript-types": "./plain.d.ts" },
      };
      return new Response(FILES[path], {
        status: path in FILES ? 200 : 404,
        headers,
      });
    },
  );
  const { port } = server.addr;
  const origin = `http://127.0.0.1:${port}`;
  return {
    origin,
    async [Symbol.asyncDispose]() {
      await server.shutdown();
      const args = ["info", "--json", "--no-config"];
      const { stdout } = new Deno.Command(Deno.execPath(), { args })
        .outputSync();
      const { npmCache, modulesCache } = JSON.parse(
        new TextDecoder().decode(stdout),
      );
      for (
        const path of [
          join(npmCache, `127.0.0.1_${port}`),
          join(modulesCache, `http/127.0.0.1_PORT${port}`),
        ]
      ) {
        rmSync(path, { recursive: true, force: true });
      }
    },
  };
}
