import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { marksField, setMarks } from "./editor_marks.ts";
import type { Mark } from "./run.ts";

export interface Editor {
  text(): string;
  mark(marks: Mark[]): void;
  destroy(): void;
}

export interface Options {
  /** The element to put the editor after. */
  after: HTMLElement;
  onChange(): void;
  onRun(): void;
}

/** The classes that the build gives to the same tokens. */
const colours = tagHighlighter([
  { tag: tags.keyword, class: "t-keyword" },
  { tag: [tags.string, tags.regexp], class: "t-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "t-constant" },
  { tag: [tags.typeName, tags.className], class: "t-type" },
  { tag: tags.comment, class: "t-comment" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: "t-function",
  },
]);

const look = EditorView.theme({
  "&": { fontSize: "var(--code-size)", backgroundColor: "var(--raised)" },
  "&.cm-focused": { outline: "1px solid var(--muted)" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.65" },
  "& .cm-scroller .cm-content": {
    padding: "0.9rem var(--code-margin)",
    caretColor: "var(--ink)",
    fontVariantLigatures: "none",
  },
  ".cm-line": { padding: "0" },
});

/** Opens CodeMirror on `code`. Tab is left alone, so that it leaves the editor. */
export function createEditor(
  code: string,
  { after, onChange, onRun }: Options,
): Editor {
  const view = new EditorView({
    doc: code.replace(/\n$/, ""),
    extensions: [
      keymap.of([
        { key: "Mod-Enter", run: () => (onRun(), true) },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      history(),
      indentOnInput(),
      typescriptLanguage,
      syntaxHighlighting(colours),
      look,
      marksField,
      EditorView.contentAttributes.of({
        "aria-label": "The example's code. Control+Enter runs it.",
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged }) =>
        docChanged && onChange()
      ),
    ],
  });
  after.after(view.dom);
  view.focus();
  return {
    text: () => `${view.state.doc}\n`,
    mark: (marks) => view.dispatch({ effects: setMarks.of(marks) }),
    destroy: () => view.destroy(),
  };
}
