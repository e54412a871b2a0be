import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { make } from "../dom.ts";
import type { Mark } from "../run/result.ts";
import { shorten } from "../shorten.ts";

class Note extends WidgetType {
  readonly #kind: string;
  readonly #text: string;

  constructor(kind: "actual" | "answer", text: string) {
    super();
    this.#kind = kind;
    this.#text = shorten(text);
  }

  toDOM(): HTMLElement {
    // CodeMirror measures a widget without its margins.
    return make(
      "div",
      { className: "note-row" },
      make("span", { className: `note ${this.#kind}` }, this.#text),
    );
  }
}

/** Replaces the marks that the editor shows. */
export const setMarks = StateEffect.define<Mark[]>();

/** Colours judged claims, and puts what really happened under a failed one. */
export const marksField = StateField.define({
  create: () => Decoration.none,
  update(shown, { effects, docChanged, changes }) {
    const marks = effects.find((effect) => effect.is(setMarks))?.value as
      | Mark[]
      | undefined;
    if (marks) return Decoration.set(marks.flatMap(decorate), true);
    if (!docChanged) return shown;
    // Types are judged again at once, and lines would jump if their notes went.
    return shown.update({ filter: (_from, _to, { spec }) => spec.isType })
      .map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function decorate({ start, end, failure, answer, isType }: Mark) {
  const note = (widget: Note) =>
    Decoration.widget({ widget, block: true, side: 1, isType }).range(end);
  if (answer !== undefined) return [note(new Note("answer", answer))];
  const state = failure ? "failed" : "held";
  const claim = Decoration.mark({
    class: `claim ends ${state}${isType ? " alone" : ""}`,
    isType,
  })
    .range(start, end);
  return failure ? [claim, note(new Note("actual", failure))] : [claim];
}
