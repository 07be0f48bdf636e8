import { once } from "node:events";
import {
  request as send,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from "node:http";
import { pipeline } from "node:stream/promises";
import { MessageChannel, SHARE_ENV, Worker } from "node:worker_threads";
import { logError } from "@/lib/services/core/log";
import { socketOver } from "./socket-over";
import type { WebAppOptions } from "./web-app";

/** These are about one connection, and the other one has its own. */
function passedOn(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const { connection, upgrade, expect, "keep-alive": keepAlive, ...rest } = headers;
  return rest;
}

/** The web app, in a thread of its own, so that no page or Generate holds up an order. */
export class Screens {
  private thread?: Promise<Worker>;

  constructor(
    private readonly filename: string,
    private readonly options: WebAppOptions,
  ) {}

  /** If the thread has died, this starts another. */
  start(): Promise<Worker> {
    if (this.thread) return this.thread;

    const worker = new Worker(this.filename, { workerData: this.options, env: SHARE_ENV });
    worker.on("error", logError).once("exit", () => (this.thread = undefined));

    return (this.thread = once(worker, "message").then(() => worker));
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    (await this.start()).postMessage(port2, [port2]);

    const { method, url: path, headers } = request;
    const onward = send({
      method,
      path,
      headers: passedOn(headers),
      createConnection: () => socketOver(port1),
    });

    // What is left of a body that was refused is read and dropped, so that the refusal gets through.
    request.pipe(onward).once("close", () => request.unpipe().resume());
    response.once("close", () => onward.on("error", () => {}).destroy());

    try {
      const [answer] = (await once(onward, "response")) as [IncomingMessage];
      const { "transfer-encoding": framing, ...rest } = passedOn(answer.headers);

      onward.on("error", () => {});
      await pipeline(answer, response.writeHead(answer.statusCode ?? 500, rest));
    } catch (error) {
      // A browser that has gone is no fault.
      if (!response.destroyed) throw error;
    }
  }

  async close(): Promise<void> {
    await (await this.thread)?.terminate();
  }
}
