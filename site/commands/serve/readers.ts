import { randomUUID } from "node:crypto";
import { follow, type News } from "../../browser/follow.ts";

const PATH = "/.news";

/** The pages that are open in browsers, each on a socket. */
export class Readers {
  readonly #sockets = new Set<WebSocket>();
  #problems: string[] = [];
  /** New at each reload and each start, so that a page can tell that it has missed one. */
  #edition: string = randomUUID();

  get edition(): string {
    return this.#edition;
  }

  /** Adds the script that listens for news to a page of some `edition`. */
  enlist(html: string, edition: string): string {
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
      if (search !== `?${this.#edition}`) return tell(socket, { reload: true });
      tell(socket, { problems: this.#problems });
      tell(socket, { checked: true });
    };
    socket.onclose = () => this.#sockets.delete(socket);
    return response;
  }

  reload(): void {
    this.#edition = randomUUID();
    for (const socket of this.#sockets) tell(socket, { reload: true });
  }

  /** Says that some examples have their verdicts now. */
  checked(): void {
    for (const socket of this.#sockets) tell(socket, { checked: true });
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
