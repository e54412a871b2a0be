/** How an example's JSX is compiled. The page uses this too. */

/** The compiler options about JSX, as the compiler's API takes them. */
export interface JsxOptions {
  jsx?: number;
  jsxFactory?: string;
  jsxFragmentFactory?: string;
  jsxImportSource?: string;
}

/** `react-jsx` and `react-jsxdev`. */
const AUTOMATIC: unknown[] = [4, 5];

/** The options of a project, and then the pragmas of `code`. */
export function jsxOf(code: string, options: JsxOptions) {
  const pragma = (name: string) =>
    new RegExp(`@${name}\\s+([^\\s*]+)`).exec(code)?.[1];
  const named = pragma("jsxImportSource");
  const isAutomatic = pragma("jsxRuntime")
    ? pragma("jsxRuntime") === "automatic"
    : named !== undefined || AUTOMATIC.includes(options.jsx);
  const source = named ?? options.jsxImportSource ?? "react";
  return {
    source,
    /** The module that JSX imports without saying so, if any. */
    runtime: isAutomatic ? `${source}/jsx-runtime` : undefined,
    factory: pragma("jsx") ?? options.jsxFactory,
    fragment: pragma("jsxFrag") ?? options.jsxFragmentFactory,
  };
}
