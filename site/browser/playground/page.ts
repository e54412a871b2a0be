import type { ExampleData } from "../../render/example/data.ts";
import { one } from "../dom.ts";
import { liveOf } from "../example/live.ts";
import { dropOtherEdits, editOf, keepEdit } from "../storage.ts";
import { fromFragment, toFragment } from "./link.ts";
import { type Shared, toShared } from "./shared.ts";

/** Opens the editor on the link's code, or else on the reader's own. Runs nothing. */
export async function startPlayground(card: HTMLElement): Promise<void> {
  const live = liveOf(card);
  const own = live.given;
  const notice = one(".playground .notice");
  const say = (words: string) => notice.textContent = words;

  /** Edits to a link's code are kept apart from the reader's own. */
  function adopt(example: ExampleData): void {
    live.given = example;
    if (example !== own) dropOtherEdits([own.source.id, example.source.id]);
  }

  async function follow(): Promise<void> {
    const fragment = location.hash.slice(1);
    // The page has anchors of its own, such as the one that skips the menus.
    if (fragment && document.getElementById(fragment)) return;
    try {
      adopt(fragment ? toExample(await fromFragment(fragment), fragment) : own);
      say(
        fragment && "This code came in a link. It runs only if you press Run.",
      );
    } catch (error) {
      adopt(own);
      say(`Cannot open the link: ${error}.`);
    }
    const { id, code } = live.given.source;
    live.show(editOf(id) ?? code);
  }

  async function share(): Promise<void> {
    const shared = toShared(live.current());
    const fragment = await toFragment(shared);
    history.replaceState(null, "", `#${fragment}`);
    adopt(toExample(shared, fragment));
    keepEdit(fragment, undefined);
    try {
      await navigator.clipboard.writeText(location.href);
      say("The link is copied, and in the address bar.");
    } catch {
      say("The link is in the address bar.");
    }
  }

  await follow();
  await live.edit(false);
  addEventListener("hashchange", follow);
  one(".share", card).onclick = () =>
    share().catch((error) => say(`Cannot share it: ${error}.`));
}

function toExample({ paths, ...source }: Shared, id: string): ExampleData {
  return { source: { ...source, id }, paths };
}
