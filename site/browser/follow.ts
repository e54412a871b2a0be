/// <reference lib="dom" />

/** What the `serve` command tells an open page. */
export type News = { reload: true } | { problems: string[] };

/**
 * Reloads the page or shows what would fail a build, as the server says. Its
 * text is put into the page, so it must use nothing else of this module.
 */
export function follow(address: string): void {
  const panel = document.createElement("pre");
  panel.className = "problems";
  panel.role = "alert";
  panel.tabIndex = 0;
  const socket = new WebSocket(`ws://${location.host}${address}`);
  socket.onmessage = ({ data }) => {
    const news: News = JSON.parse(data);
    if ("reload" in news) return location.reload();
    panel.textContent = news.problems.join("\n\n");
    if (news.problems.length > 0) document.body.append(panel);
    else panel.remove();
  };
}
