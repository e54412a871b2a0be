/// <reference lib="dom" />

/** What the `serve` command tells an open page. */
export type News = { reload: true } | { checked: true } | {
  problems: string[];
};

/**
 * Reloads the page or shows what would fail a build, as the server says. Its
 * text is put into the page, so it must use nothing else of this module.
 */
export function follow(address: string): void {
  const panel = document.createElement("pre");
  panel.className = "problems";
  panel.role = "alert";
  panel.tabIndex = 0;

  /** Takes the verdicts from the page as it now is. A reload would stop a reader's run. */
  async function showVerdicts(): Promise<void> {
    if (!document.querySelector(".example.pending")) return;
    const html = await (await fetch(location.href)).text();
    const fresh = new DOMParser().parseFromString(html, "text/html");
    const badge = ":scope > .bar > .badge";
    for (const card of document.querySelectorAll(".example.pending")) {
      const judged = fresh.getElementById(card.id);
      if (!judged) continue;
      for (const name of ["pending", "unproven"]) {
        card.classList.toggle(name, judged.classList.contains(name));
      }
      card.querySelector(badge)?.replaceWith(judged.querySelector(badge)!);
    }
  }

  function connect(): void {
    const socket = new WebSocket(`ws://${location.host}${address}`);
    socket.onmessage = ({ data }) => {
      const news: News = JSON.parse(data);
      if ("reload" in news) return location.reload();
      if ("checked" in news) return showVerdicts();
      panel.textContent = news.problems.join("\n\n");
      if (news.problems.length > 0) document.body.append(panel);
      else panel.remove();
    };
    // The server may be started again, and then has the page reload.
    socket.onclose = () => setTimeout(connect, 500);
  }
  connect();
}
