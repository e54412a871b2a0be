import { follow, type News } from "../../browser/follow.ts";

/** The pages that are open in browsers, each on a socket. */
export class Readers {
  readonly #path: string;
  readonly #sockets = new Set<WebSocket>();
  #problems: string[] = [];
  /** Counts the reloads, so that a page can tell that it has missed one. */
  #edition = 0;

  constructor(base: string) {
    this.#path = `${base}.news`;
  }

  /** Adds to a page the script that listens for news. */
  enlist(html: string): string {
    const address = JSON.stringify(`${this.#path}?${this.#edition}`);
    const script = `<script type="module">(${follow})(${address})</script>`;
    return html.replace("</head>", () => `${script}\n</head>`);
  }

  /** Answers the request if it is from that script. */
  accept(request: Request): Response | undefined {
    const { pathname, search } = new URL(request.url);
    if (pathname !== this.#path || !request.headers.has("upgrade")) return;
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
    this.#problems = problems;
    for (const socket of this.#sockets) tell(socket, { problems });
  }
}

function tell(socket: WebSocket, news: News): void {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(news));
}
