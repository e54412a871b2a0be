/** When Tab indents, and when it leaves the editor. */

import { type Extension, Prec } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** The keys with which a reader moves through a page. */
const PASSING = ["Tab", "Shift", "Alt", "Control", "Meta"];

/**
 * Tab leaves until the reader clicks in the code or uses another key, and
 * again after Escape. CodeMirror's own Escape lasts only for two seconds.
 */
export const tabKey: Extension = Prec.highest(EditorView.domEventObservers({
  keydown({ key }, view) {
    if (!PASSING.includes(key)) view.setTabFocusMode(key === "Escape");
  },
  beforeinput: (_, view) => view.setTabFocusMode(false),
  pointerdown: (_, view) => view.setTabFocusMode(false),
  blur: (_, view) => view.setTabFocusMode(true),
}));
