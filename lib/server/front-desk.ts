import type { IncomingMessage, ServerResponse } from "node:http";
import type { Actor } from "@/lib/services/core/actor";
import { logError } from "@/lib/services/core/log";
import type { Lane } from "./api/endpoint";
import { findRoute, type ApiCall } from "./api/handle-request";
import { API_LIMITS } from "./api/limits";
import { problemDocument, problemReply } from "./api/problems";
import { collect } from "./api/read-body";
import { jsonReply, type Reply } from "./api/reply";
import { metricsOf, type Metrics } from "./metrics";
import type { Lanes } from "./threads/lanes";
import { ReleaseWatch } from "./threads/release-watch";

const HEADERS_READ = [
  "accept-encoding",
  "content-encoding",
  "content-type",
  "idempotency-key",
  "if-none-match",
];

/** Past these, merely reading the body takes longer than a small call should. */
const MOST_BYTES_IN_SMALL = { plain: 512 * 1024, compressed: 32 * 1024 };

function laneBySize({ body, headers }: ApiCall): Lane {
  const most = MOST_BYTES_IN_SMALL[headers["content-encoding"] ? "compressed" : "plain"];
  return body && body.length > most ? "large" : "small";
}

async function callOf(request: IncomingMessage): Promise<ApiCall> {
  const { method = "", url = "", headers } = request;

  const chunks = request.iterator({ destroyOnReturn: false });
  const body = await collect(chunks, headers["content-length"], API_LIMITS.megabytes);

  // What is left of a body that is too long is read and dropped, so that the refusal gets through.
  request.resume();

  return {
    method,
    url,
    headers: Object.fromEntries(HEADERS_READ.map((name) => [name, headers[name]?.toString()])),
    body,
  };
}

function send(response: ServerResponse, reply: Reply<string | Uint8Array>): void {
  response.statusCode = reply.status;
  response.setHeaders(new Map(Object.entries(reply.headers))).end(reply.body);
}

/** What the thread that accepts requests does for programs. It parses no body and waits for no lock. */
export class FrontDesk {
  private readonly watch: ReleaseWatch;
  private readonly metrics: Metrics;

  constructor(private readonly lanes: Lanes) {
    this.watch = new ReleaseWatch(lanes);
    this.metrics = metricsOf(lanes);
  }

  async answerApi(
    actor: Actor,
    path: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const started = performance.now();

    const call = await callOf(request);
    const endpoint = findRoute(call.method, path)?.endpoint;

    const lane = endpoint?.lane ?? laneBySize(call);
    const reply = await this.lanes.answer({ call, actor, lane, standIn: this.watch.standIn });

    send(response.setHeader("vary", "accept-encoding"), reply);
    this.metrics.count(
      endpoint?.path ?? "other",
      reply.status,
      (performance.now() - started) / 1000,
    );
  }

  async health(): Promise<Reply> {
    try {
      return jsonReply({ status: "ok", release: await this.watch.live() });
    } catch (error) {
      logError(error);
      return problemReply(problemDocument(503, "The live release cannot be loaded."));
    }
  }

  async answerHealth(response: ServerResponse): Promise<void> {
    send(response, await this.health());
  }

  async answerMetrics(response: ServerResponse): Promise<void> {
    send(response, await this.metrics.report());
  }
}
