/** Makes the site's styles safe to load in somebody else's page. */

/** The wrapper of a card. It weighs as an id does, and so outweighs the host's rules. */
const CARD = ":is(.scalinata, #scalinata)";

/** CodeMirror brings its own rules, which weigh little. */
const INSIDE = ":where(:not(.cm-editor, .cm-editor *))";

/** Undoes the host's rules for `pre`, `button`, `.badge` and the like. */
const RESET = `
${CARD} {
  color: var(--text);
  font: 1rem/1.7 var(--sans);
  text-align: start;
  min-width: 0;
  ${INSIDE}, ${INSIDE}::before, ${INSIDE}::after { all: revert; }
  .cm-editor .cm-content { outline: none; }
  :where([contenteditable="plaintext-only"]) {
    -webkit-user-modify: read-write-plaintext-only;
  }
}
:where(.scalinata) { color-scheme: inherit; --masthead: 0px; }
:where([data-theme="light"] .scalinata) { color-scheme: light; }
:where([data-theme="dark"] .scalinata) { color-scheme: dark; }`;

/** The start of a selector that asks about `<html>`. */
const OF_ROOT = /^( *(?::root|\[data-scripted\])\S*) (?=[^{])/gm;

/**
 * `css` is as esbuild prints it, with each top rule's end at the margin. The
 * variables weigh nothing, so that the host can set them on `.scalinata`.
 */
export function confined(css: string): string {
  const rules = css.replace(/^\/\*.*\*\/\n/gm, "").split(/(?<=^\})\n+/m);
  const kindOf = (rule: string) =>
    rule.startsWith(":root {")
      ? "variables"
      : rule.startsWith("@font-face")
      ? "fonts"
      : /^@(keyframes|property)/.test(rule)
      ? "named"
      : "nested";
  const { variables = [], named = [], nested = [] } = Object.groupBy(
    rules,
    kindOf,
  );
  return [
    ...variables.map((rule) => rule.replace(":root", ":where(.scalinata)")),
    ...named,
    RESET,
    `${CARD} {\n${nested.join("\n").replace(OF_ROOT, "$1 & ")}\n}`,
  ].join("\n");
}
