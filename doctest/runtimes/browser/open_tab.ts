/** Opens a tab on the empty page, with its own process, cookies and stores. */

import { Buffer } from "node:buffer";
import type { DevTools, Fields, OnEvent } from "./devtools.ts";
import { resume } from "./pauses.ts";
import { BINDING, EMPTY_PAGE } from "./window/contract.ts";

/** No server is there. Under `localhost`, a page is a secure context. */
const HOME = "http://scalinata.localhost/";

/** A tab that is open. */
export interface Tab {
  /** Calls the function that `script` is with `input`. */
  start(script: string, input: string): Promise<void>;
  close(): Promise<void>;
}

/** Opens the empty page. `onEvent` is told of what happens from then on. */
export async function openTab(
  devTools: DevTools,
  onEvent: OnEvent,
): Promise<Tab> {
  const { browserContextId } = await devTools.call(
    "Target.createBrowserContext",
  );
  const [{ targetId }] = await Promise.all([
    devTools.call("Target.createTarget", {
      url: "about:blank",
      browserContextId,
    }),
    devTools.call("Browser.setDownloadBehavior", {
      behavior: "deny",
      browserContextId,
    }),
  ]);
  const { sessionId } = await devTools.call("Target.attachToTarget", {
    targetId,
    flatten: true,
  });
  const call = (method: string, params = {}) =>
    devTools.call(method, params, sessionId);
  const tell = (method: string, params: object) =>
    void call(method, params).catch(() => {});
  const loaded = Promise.withResolvers<void>();
  let [isHome, isLoaded] = [false, false];
  devTools.listeners.set(sessionId, (method, params) => {
    if (method === "Fetch.requestPaused") {
      tell("Fetch.fulfillRequest", answerTo(params));
    } else if (method === "Page.javascriptDialogOpening") {
      tell("Page.handleJavaScriptDialog", { accept: false });
    } else if (method === "Debugger.paused" && params.reason !== "OOM") {
      resume(call, params.callFrames).catch(() => {});
    } else if (isLoaded) onEvent(method, params);
    else if (method === "Page.frameNavigated") {
      isHome = params.frame.url === HOME;
    } else if (method === "Page.loadEventFired" && isHome) {
      isLoaded = true;
      loaded.resolve();
    } else if (/^(closed|Inspector\.)/.test(method)) onEvent(method, params);
  });

  return {
    async start(script, input) {
      // A page that loads while these are under way may crash.
      await Promise.all([
        call("Page.enable"),
        call("Fetch.enable", { patterns: [{ urlPattern: `${HOME}*` }] }),
        call("Emulation.setFocusEmulationEnabled", { enabled: true }),
      ]);
      const { errorText } = await call("Page.navigate", { url: HOME });
      if (errorText) throw new Error(errorText);
      await loaded.promise;
      tell("Runtime.enable", {});
      tell("Debugger.enable", {});
      tell("Runtime.addBinding", { name: BINDING });
      // The debugger's own scripts count as another origin's, whose errors are hidden.
      const expression = `(0, eval)(${JSON.stringify(script)})`;
      const { result } = checked(
        await call("Runtime.evaluate", { expression }),
      );
      checked(
        await call("Runtime.callFunctionOn", {
          objectId: result.objectId,
          functionDeclaration: "function (input) { this(input); }",
          arguments: [{ value: input }],
        }),
      );
    },
    async close() {
      devTools.listeners.delete(sessionId);
      await devTools.call("Target.disposeBrowserContext", { browserContextId })
        .catch(() => {});
    },
  };
}

/** The page is all that its origin has. */
function answerTo({ requestId, resourceType }: Fields): object {
  const isPage = resourceType === "Document";
  return {
    requestId,
    responseCode: isPage ? 200 : 404,
    responseHeaders: [
      { name: "Content-Type", value: "text/html; charset=utf-8" },
    ],
    body: isPage ? Buffer.from(EMPTY_PAGE).toString("base64") : "",
  };
}

function checked(answer: Fields): Fields {
  const { exception, text } = answer.exceptionDetails ?? {};
  if (text) throw new Error(exception?.description ?? text);
  return answer;
}
