import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { make } from "../dom.ts";
import type { Mark } from "./run.ts";

class Note extends WidgetType {
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  toDOM(): HTMLElement {
    // CodeMirror measures a widget without its margins.
    return make(
      "div",
      { className: "note-row" },
      make("span", { className: "note actual" }, this.#text),
    );
  }
}

/** Replaces the marks that the editor shows. */
export const setMarks = StateEffect.define<Mark[]>();

/** Colours judged claims, and puts what really happened under a failed one. */
export const marksField = StateField.define({
  create: () => Decoration.none,
  update(shown, { effects, docChanged }) {
    const marks = effects.find((effect) => effect.is(setMarks))?.value as
      | Mark[]
      | undefined;
    if (!marks) return docChanged ? Decoration.none : shown;
    return Decoration.set(marks.flatMap(decorate), true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function decorate({ start, end, failure }: Mark) {
  const state = failure ? "failed" : "held";
  const claim = Decoration.mark({ class: `claim ends ${state}` });
  if (!failure) return [claim.range(start, end)];
  const note = Decoration.widget({
    widget: new Note(failure),
    block: true,
    side: 1,
  });
  return [claim.range(start, end), note.range(end)];
}
