import { all, choose } from "./dom.ts";

/** Tabs. A choice holds for every group that offers it, and CSS shows it. */
export function startTabs(): void {
  const tabs = all("[data-tab]");
  const { dataset } = document.documentElement;
  const groupOf = (tab: HTMLElement) => all("[data-tab]", tab.parentElement!);
  const panels = tabs.map((tab) =>
    document.getElementById(tab.getAttribute("aria-controls")!)!
  );

  function markSelected(): void {
    for (const panel of panels) panel.hidden = false;
    const shown = panels.map((x) => getComputedStyle(x).display !== "none");
    tabs.forEach((tab, i) => {
      tab.ariaSelected = String(shown[i]);
      tab.tabIndex = shown[i] ? 0 : -1;
      // The browser's own search looks into a panel that is hidden this way.
      if (!shown[i] && "onbeforematch" in tab) {
        panels[i].setAttribute("hidden", "until-found");
      }
    });
  }

  /** Shows a tab's panel, for this page only. */
  function show(tab: HTMLElement): void {
    // Choices among other groups' tabs, such as a package manager, stay.
    const kept = (dataset.language ?? "").split(" ")
      .filter((key) => key && !groupOf(tab).some((x) => x.dataset.tab === key));
    dataset.language = [...kept, tab.dataset.tab].join(" ");
    markSelected();
  }

  function select(tab: HTMLElement): void {
    const { top } = tab.getBoundingClientRect();
    show(tab);
    choose("language", dataset.language!);
    // The panels above change their height, but the reader's place must stay.
    scrollBy(0, tab.getBoundingClientRect().top - top);
    tab.focus();
  }

  function revealTarget(): void {
    const target = document.querySelector(":target");
    const tab = tabs[panels.findIndex((panel) => panel.contains(target))];
    if (tab?.ariaSelected !== "false") return;
    show(tab);
    target!.scrollIntoView();
  }

  tabs.forEach((tab, at) => {
    const group = groupOf(tab);
    const i = group.indexOf(tab);
    panels[at].addEventListener("beforematch", () => show(tab));
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const to = { ArrowLeft: i - 1, ArrowRight: i + 1, Home: 0, End: -1 }[
        event.key
      ];
      if (to === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      select(group.at(to % group.length)!);
    });
  });
  markSelected();
  for (const type of ["load", "hashchange"]) {
    addEventListener(type, revealTarget);
  }
}
