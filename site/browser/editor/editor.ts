import {
  acceptCompletion,
  closeBrackets,
  closeBracketsKeymap,
} from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
} from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import type { ExampleData } from "../../render/example/data.ts";
import { make } from "../dom.ts";
import type { Value } from "../run/messages.ts";
import { type Mark, placed } from "../run/result.ts";
import type { TypeReport } from "../run/types.ts";
import { languageService } from "./language.ts";
import { look } from "./look.ts";
import { marksField, setMarks } from "./marks.ts";
import { tabKey } from "./tab_key.ts";
import { setValues, valuesField } from "./values.ts";

export interface Editor {
  text(): string;
  /** The reader can undo it. `onChange` is not called. */
  replace(code: string): void;
  /** For a reader who is only passing, Tab goes on to the rest of the page. */
  focus(how?: { cursor?: number; isPassing?: boolean }): void;
  mark(marks: Mark[]): void;
  /** Underlines the compiler's errors, and lists them under the code. */
  showTypes(report: TypeReport): void;
  showValues(values: Value[]): void;
  /** Ticks or unticks "Show values". */
  setShowsValues(isOn: boolean): void;
  /** Tells the reader whether their edit is stored. */
  setKept(isKept: boolean): void;
  destroy(): void;
}

export interface Options {
  /** The element to put the editor after. */
  after: HTMLElement;
  /** The example as it is now, with the editor's text in it. */
  example(): ExampleData;
  onChange(): void;
  onRun(): void;
  onFocus(): void;
  onShowsValues(isOn: boolean): void;
}

const KEYS = "Ctrl+Enter runs. Escape, then Tab, leaves the editor.";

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

/** Marks a change that the page made, and not the reader. */
const byPage = Annotation.define<true>();

/** Opens CodeMirror on `code`, and has the compiler load meanwhile. */
export function createEditor(
  code: string,
  { after, example, onChange, onRun, onFocus, onShowsValues }: Options,
): Editor {
  const jsx = example().source.syntax.endsWith("x");
  const withoutEnd = (code: string) => code.replace(/\n$/, "");
  const view = new EditorView({
    doc: withoutEnd(code),
    extensions: [
      tabKey,
      keymap.of([
        { key: "Mod-Enter", run: () => (onRun(), true) },
        { key: "F8", run: nextDiagnostic },
        { key: "Tab", run: acceptCompletion },
        indentWithTab,
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      history(),
      lineNumbers(),
      closeBrackets(),
      bracketMatching(),
      indentOnInput(),
      javascript({ typescript: true, jsx }).language,
      syntaxHighlighting(colours),
      EditorView.lineWrapping,
      // The masthead and the card's bar stay at the top of the window.
      EditorView.scrollMargins.of(() => ({ top: 110 })),
      look,
      marksField,
      valuesField,
      EditorView.domEventObservers({ focus: onFocus }),
      languageService(example),
      EditorView.contentAttributes.of({
        "aria-label": `Code. ${KEYS}`,
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ transactions }) =>
        transactions.some((x) => x.docChanged && !x.annotation(byPage)) &&
        onChange()
      ),
    ],
  });
  view.setTabFocusMode(true);
  const errors = make("ul", { className: "errors", ariaLabel: "Errors" });
  const types = make("span", { className: "types" }, "Loading the compiler…");
  const hint = make("span", { className: "keys" }, KEYS);
  const box = make("input", { type: "checkbox" });
  box.onchange = () => onShowsValues(box.checked);
  const values = make("label", {}, box, "Show values");
  const status = make("p", { className: "status" }, types, hint, values);
  const whole = make("div", { className: "editor" }, view.dom, errors, status);
  after.after(whole);

  return {
    text: () => `${view.state.doc}\n`,
    replace(code) {
      const to = view.state.doc.length;
      view.dispatch({
        changes: { from: 0, to, insert: withoutEnd(code) },
        annotations: byPage.of(true),
      });
    },
    focus({ cursor = 0, isPassing = false } = {}) {
      const anchor = Math.min(cursor, view.state.doc.length);
      view.dispatch({ selection: { anchor } });
      view.focus();
      view.setTabFocusMode(isPassing);
    },
    mark: (marks) => view.dispatch({ effects: setMarks.of(marks) }),
    showTypes(report) {
      const within = (at: number) => Math.min(at, view.state.doc.length);
      view.dispatch(setDiagnostics(
        view.state,
        report.errors.filter(({ start }) => start >= 0).map((error) => ({
          from: within(error.start),
          to: within(error.end),
          severity: "error",
          message: error.message,
        })),
      ));
      errors.replaceChildren(
        ...report.errors.map((error) => make("li", {}, placed(error))),
      );
      types.textContent = summary(report);
    },
    showValues: (values) => view.dispatch({ effects: setValues.of(values) }),
    setShowsValues: (isOn) => void (box.checked = isOn),
    setKept(isKept) {
      hint.textContent = isKept ? KEYS : "This browser cannot keep your edit.";
      hint.classList.toggle("keys", isKept);
    },
    destroy() {
      view.destroy();
      whole.remove();
    },
  };
}

function summary({ unavailable, errors, refusal }: TypeReport): string {
  if (unavailable) return `Types are not checked: ${unavailable}`;
  if (refusal === "as claimed") return "Does not compile, as intended";
  const { length } = errors;
  return length === 1 ? "1 error" : `${length || "No"} errors`;
}
