/** As much of Lume's `Site` as the plugin uses, so that it imports no Lume. */
export interface Site {
  options: {
    location: URL;
    server: { middlewares: { push(middleware: Middleware): unknown } };
    watcher: {
      include: string[];
      ignore: (string | ((path: string) => boolean))[];
    };
  };
  pages: { outputPath: string }[];
  files: { outputPath: string }[];
  writer: { removeFiles(paths: string[]): Promise<void> };
  root(...path: string[]): string;
  src(...path: string[]): string;
  ignore(filter: (path: string) => boolean): unknown;
  page(data: Record<string, unknown>): unknown;
  getOrCreatePage(url: string): Promise<{ content?: string | Uint8Array }>;
  addEventListener(
    type: "beforeBuild" | "beforeUpdate" | "beforeSave",
    listener: () => Promise<void>,
  ): unknown;
}

/** Stands between Lume's server and its files. */
export type Middleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
) => Promise<Response>;
