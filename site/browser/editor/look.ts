import { EditorView } from "@codemirror/view";

const wavy = "underline wavy var(--bad) 1px";

/** The site's colours. It is not in a style sheet, which every reader loads. */
export const look = EditorView.theme({
  "&": { fontSize: "var(--code-size)", backgroundColor: "var(--raised)" },
  "&.cm-focused": { outline: "1px solid var(--muted)" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.65" },
  "& .cm-scroller .cm-content": {
    padding: "0.9rem var(--code-margin) 0.9rem 0.5rem",
    caretColor: "var(--ink)",
    fontVariantLigatures: "none",
  },
  // A line that wraps goes on further in.
  ".cm-line": { padding: "0 0 0 4ch", textIndent: "-4ch" },
  ".value": {
    display: "inline-block",
    marginLeft: "1.5ch",
    padding: "0 0.45em",
    borderRadius: "5px",
    background: "light-dark(#e6eef8, #1f2f42)",
    color: "light-dark(#1d5699, #a9cdf5)",
    fontSize: "0.92em",
    lineHeight: "1.5",
    textIndent: "0",
    userSelect: "none",
  },
  ".value.thrown": { background: "var(--bad-wash)", color: "var(--bad)" },
  ".value.thrown::before": { content: '"✗ " / ""' },
  ".cm-gutters": {
    border: "0 !important",
    background: "none",
    color: "var(--muted)",
  },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "3.4ch" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--line)" },
  ".cm-lintRange-error": {
    backgroundImage: "none",
    textDecoration: wavy,
    textDecorationSkipInk: "none",
    textUnderlineOffset: "0.25em",
  },
  ".cm-tooltip": {
    zIndex: "11",
    maxWidth: "min(38rem, 100vw - 1rem)",
    border: "1px solid var(--line-strong)",
    borderRadius: "8px",
    background: "var(--raised)",
    boxShadow: "var(--shadow)",
    color: "var(--text)",
    lineHeight: "1.55",
    overflowWrap: "anywhere",
  },
  ".cm-tooltip-section:not(:first-child)": { borderTopColor: "var(--line)" },
  ".cm-tooltip.cm-completionInfo, .cm-lsp-hover-tooltip, .cm-diagnostic, .cm-tooltip.cm-lsp-signature-tooltip":
    { padding: "0.5rem 0.75rem", fontSize: "0.8rem" },
  ".cm-completionInfo .cm-lsp-documentation": {
    padding: "0",
    whiteSpace: "normal",
  },
  ".cm-lsp-documentation :is(p, pre)": { margin: "0", padding: "0" },
  ".cm-lsp-documentation * + p": { marginTop: "0.4rem" },
  ".cm-lsp-documentation :is(pre, code)": {
    padding: "0",
    border: "0",
    background: "none",
    fontSize: "inherit",
    whiteSpace: "pre-wrap",
  },
  ".cm-lsp-documentation.cm-lsp-signature-documentation": {
    padding: "0.4rem 0 0",
    fontSize: "inherit",
  },
  ".cm-lsp-signature": {
    fontFamily: "var(--mono)",
    fontVariantLigatures: "none",
  },
  ".cm-lsp-signature-multiple .cm-lsp-signature": { paddingLeft: "2.5ch" },
  ".cm-lsp-active-parameter": { color: "var(--accent)" },
  "&:not(.cm-focused) .cm-lsp-signature-tooltip": { display: "none" },
  ".cm-diagnostic-error": { border: "0", color: "var(--bad)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    borderRadius: "8px",
    fontFamily: "var(--mono)",
    "& > li": { padding: "0.2rem 0.75rem" },
    "& > li[aria-selected]": {
      background: "var(--accent-wash)",
      color: "var(--ink)",
    },
  },
});
