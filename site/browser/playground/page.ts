import type { ExampleData } from "../../render/example/data.ts";
import { make, one } from "../dom.ts";
import { liveOf } from "../example/live.ts";
import { editedIds, editOf, onStored } from "../storage.ts";
import { fromFragment, toFragment } from "./link.ts";
import { type Shared, toShared } from "./shared.ts";

/**
 * Opens the editor on the link's code, or else on the reader's own. Edits to a
 * link's code are kept under its fragment, apart from the reader's own.
 */
export async function startPlayground(card: HTMLElement): Promise<void> {
  const live = liveOf(card);
  const own = live.given;
  const notice = one(".playground .notice");
  const drafts = make("details", { className: "older-edits" });
  card.after(drafts);
  /** The code that the address bar has held since Share. */
  let shared: string | undefined;

  function say(words: string): void {
    // A screen reader would say it again.
    if (notice.textContent !== words) notice.textContent = words;
  }

  /** Keeps the notice and the address true of the code in the editor. */
  function describe(): void {
    const { id, code } = live.current().source;
    if (code === shared) return;
    if (shared !== undefined) {
      const fragment = live.given === own ? "" : `#${id}`;
      const { pathname, search } = location;
      history.replaceState(null, "", pathname + search + fragment);
      shared = undefined;
    }
    if (live.given === own) return say("");
    const origin = editOf(id) === undefined
      ? "This code came in a link."
      : "This code came in a link, and you have changed it. Reset brings back the link's.";
    say(origin + (live.waitsForRun ? " It runs only if you press Run." : ""));
  }

  async function follow(): Promise<void> {
    const fragment = location.hash.slice(1);
    // The page has anchors of its own, such as the one that skips the menus.
    const isAnchor = fragment && document.getElementById(fragment);
    if (isAnchor) return await live.edit(false);
    let [example, failure] = [own, ""];
    try {
      if (fragment) example = toExample(await fromFragment(fragment), fragment);
    } catch (error) {
      failure = `Cannot open the link: ${error}.`;
    }
    shared = undefined;
    await live.replace(example, { waitsForRun: example !== own });
    if (failure) say(failure);
    else describe();
    listDrafts();
  }

  function listDrafts(): void {
    const ids = editedIds()
      .filter((id) => id !== own.source.id && id !== live.given.source.id);
    drafts.hidden = ids.length === 0;
    drafts.replaceChildren(
      make("summary", {}, "Your edits to code from other links"),
      make("ul", {}, ...ids.map(draftItem)),
    );
  }

  async function share(): Promise<void> {
    const example = live.current();
    const fragment = await toFragment(toShared(example));
    history.replaceState(null, "", `#${fragment}`);
    shared = example.source.code;
    try {
      await navigator.clipboard.writeText(location.href);
      say("The link is copied, and in the address bar.");
    } catch {
      say("The link is in the address bar.");
    }
    // The reader may have typed meanwhile.
    describe();
  }

  live.onChange = describe;
  await follow();
  addEventListener("hashchange", follow);
  onStored(listDrafts);
  one(".share", card).onclick = () =>
    share().catch((error) => say(`Cannot share it: ${error}.`));
}

/** A link to an edit, named by its last line, since many start alike. */
function draftItem(id: string): HTMLElement {
  const line = editOf(id)!.trim().split("\n").at(-1)!.slice(0, 80) || "Empty";
  return make("li", {}, make("a", { href: `#${id}` }, make("code", {}, line)));
}

function toExample({ paths, ...source }: Shared, id: string): ExampleData {
  // As the editor would give it back, so that it does not count as changed.
  const code = source.code.replace(/\r\n?/g, "\n").replace(/\n?$/, "\n");
  return { source: { ...source, code, id }, paths };
}
