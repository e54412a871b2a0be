/** As much of Lume as the plugins use, so that they import no Lume. */

/** Lume's `Site`. */
export interface Site {
  options: {
    location: URL;
    emptyDest: boolean;
    server: { middlewares: { push(middleware: Middleware): unknown } };
    watcher: {
      include: string[];
      ignore: (string | ((path: string) => boolean))[];
    };
  };
  /** What plugins tell each other. */
  _data: Record<string, unknown>;
  pages: Page[];
  files: { outputPath: string }[];
  fs: { entries: Map<string, Entry> };
  formats: { search(path: string): Format | undefined };
  source: {
    ignored: Set<string>;
    filters: ((path: string) => boolean)[];
    /** By folder, what its pages inherit. */
    data: Map<string, Data>;
    /** Loads the pages that are not ignored and have an address. */
    build(): Promise<[Page[], unknown]>;
  };
  scopedData: Map<string, Data>;
  renderer: { helpers: Map<string, [Helper, unknown]> };
  writer: { removeFiles(paths: string[]): Promise<void> };
  root(...path: string[]): string;
  src(...path: string[]): string;
  url(path: string): string;
  clear(): Promise<void>;
  ignore(filter: (path: string) => boolean): unknown;
  page(data: Data): unknown;
  filter(name: string, filter: Helper): unknown;
  preprocess(extensions: "*", run: (pages: Page[]) => Promise<void>): unknown;
  process(extensions: string[], run: (pages: Page[]) => void): unknown;
  getOrCreatePage(url: string): Promise<{ content?: string | Uint8Array }>;
  addEventListener(
    type: Event,
    listener: (event: object) => unknown,
    options?: { once: boolean },
  ): unknown;
}

/** In the order of a build. An update starts with its own. */
export type Event =
  | "beforeBuild"
  | "beforeUpdate"
  | "afterLoad"
  | "afterRender"
  | "beforeSave";

/** A page's data, from its front matter and the folders above it. */
export type Data = Record<string, unknown>;

export interface Page {
  /** Its file, from the source folder. A generated page's path ends in `[0]`. */
  src: { path: string; ext: string };
  data: { url: string; draft?: unknown; content?: unknown };
  content?: string | Uint8Array;
  readonly outputPath: string;
}

/** A file or folder of the source. */
export interface Entry {
  /** From the source folder, with a slash first. */
  path: string;
  getContent(loader: Loader): Data | Promise<Data>;
}

type Loader = (path: string) => Promise<Data>;

/** How Lume reads and renders the files of one ending. */
export interface Format {
  isPage?: boolean;
  loader?: Loader;
  engines?: Engine[];
}

/** One step of rendering, which gets what the step before it gave. */
export interface Engine {
  render(content: unknown, data?: Data, filename?: string): unknown;
}

/** A filter for templates. */
export type Helper = (
  this: { data?: Data } | void,
  ...values: unknown[]
) => unknown;

/** Stands between Lume's server and its files. */
export type Middleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
) => Promise<Response>;
