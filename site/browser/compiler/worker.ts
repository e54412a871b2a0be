/** Answers the page's questions in turn, once the compiler has loaded. */

import { questions, type Reply, type Request } from "./questions.ts";
import { Service } from "./service.ts";

let service: Service | undefined;
let queue = Promise.resolve();

self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  queue = queue.then(() => answer(data)).then(send);
});

function send(reply: Reply): void {
  self.postMessage(reply);
}

async function answer({ kind, about }: Request): Promise<Reply> {
  try {
    service ??= await Service.load();
    await service.open(about);
  } catch (error) {
    console.error(error);
    return { is: "failure", message: "the compiler did not load" };
  }
  send({ is: "working" });
  try {
    return { is: "answer", answer: questions[kind](service, about as never) };
  } catch (error) {
    return { is: "failure", message: `the compiler failed with ${error}` };
  }
}
