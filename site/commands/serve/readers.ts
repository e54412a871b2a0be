import { follow, type News } from "../../browser/follow.ts";

const PATH = "/.news";

/** The pages that are open in browsers, each on a socket. */
export class Readers {
  readonly #sockets = new Set<WebSocket>();
  #problems: string[] = [];
  /** Counts the reloads, so that a page can tell that it has missed one. */
  #edition = 0;

  get edition(): number {
    return this.#edition;
  }

  /** Adds the script that listens for news to a page of some `edition`. */
  enlist(html: string, edition: number): string {
    const address = JSON.stringify(`${PATH}?${edition}`);
    const script = `<script type="module">(${follow})(${address})</script>`;
    return html.replace("</head>", () => `${script}\n</head>`);
  }

  /** Answers the request if it is from that script. */
  accept(request: Request): Response | undefined {
    const { pathname, search } = new URL(request.url);
    if (pathname !== PATH || !request.headers.has("upgrade")) return;
    const { socket, response } = Deno.upgradeWebSocket(request);
    socket.onopen = () => {
      this.#sockets.add(socket);
      const isCurrent = search === `?${this.#edition}`;
      tell(socket, isCurrent ? { problems: this.#problems } : { reload: true });
    };
    socket.onclose = () => this.#sockets.delete(socket);
    return response;
  }

  reload(): void {
    this.#edition++;
    for (const socket of this.#sockets) tell(socket, { reload: true });
  }

  /** Shows on every page what would fail a build. */
  warn(problems: string[]): void {
    if (problems.join() === this.#problems.join()) return;
    this.#problems = problems;
    for (const socket of this.#sockets) tell(socket, { problems });
  }
}

function tell(socket: WebSocket, news: News): void {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(news));
}
