import type { DataChangesPage } from "../engine/model/data-changes";
import { ProblemError, type Problem } from "../engine/model/problems";
import type { SetupInput } from "../engine/model/setup";

/** The server could not be reached, or failed, or turned the key away. The request itself may be fine. */
export class ServerError extends Error {
  override readonly name = "ServerError";

  constructor(
    message: string,
    /** Absent if no answer came. */
    readonly status?: number,
    /** How long the server asks to be left alone. */
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
  }
}

export interface Release {
  etag: string;
  setup: SetupInput;
}

interface Refusal {
  detail?: string;
  problems?: Problem[];
}

const BAD_REQUEST_STATUSES = [400, 413, 422];

/** A first download can be large. */
const DOWNLOAD_SECONDS = 120;

function errorOf({ status, headers }: Response, text: string): Error {
  let refusal: Refusal = {};

  try {
    refusal = { ...(JSON.parse(text) as Refusal) };
  } catch {
    // A proxy's error page says no more than its status.
  }

  if (BAD_REQUEST_STATUSES.includes(status) && refusal.problems?.length)
    return new ProblemError(refusal.problems);

  const message = `The server answered ${status}. ${refusal.detail ?? ""}`.trim();
  return new ServerError(message, status, Number(headers.get("retry-after")) || undefined);
}

/** An Orderwright server, as the library calls it. */
export class Remote {
  readonly root: string;

  constructor(
    url: string,
    private readonly key?: string,
  ) {
    if (!/^https?:\/\//.test(url) || !URL.canParse(url))
      throw new TypeError(
        `Give the server's address, such as https://rules.example.com, not "${url}".`,
      );

    this.root = `${url.replace(/(\/api\/v1)?\/*$/, "")}/api/v1`;
  }

  /** Nothing for a 304. */
  private async send<Body>(
    path: string,
    init: RequestInit,
    seconds: number,
  ): Promise<{ body: Body; headers: Headers } | undefined> {
    const headers = { ...init.headers, ...(this.key && { authorization: `Bearer ${this.key}` }) };
    let response: Response;
    let text: string;

    try {
      const signal = AbortSignal.timeout(seconds * 1000);

      response = await fetch(this.root + path, { ...init, headers, signal, redirect: "error" });
      text = await response.text();
      if (response.ok) return { body: JSON.parse(text) as Body, headers: response.headers };
    } catch (error) {
      const { message, cause } = error as Error;
      const why = cause instanceof Error ? cause.message : message;

      throw new ServerError(`No answer came from ${this.root}: ${why}`);
    }

    if (response.status === 304) return undefined;
    throw errorOf(response, text);
  }

  /** Nothing, if it is still the one with this tag. */
  async liveRelease(etag?: string): Promise<Release | undefined> {
    const headers: HeadersInit = etag ? { "if-none-match": etag } : {};
    const answer = await this.send<SetupInput>("/releases/live", { headers }, DOWNLOAD_SECONDS);

    return answer && { etag: answer.headers.get("etag") ?? "", setup: answer.body };
  }

  async dataChanges(after?: string): Promise<DataChangesPage> {
    const path = `/data-changes${after ? `?${new URLSearchParams({ after })}` : ""}`;
    return (await this.send(path, {}, DOWNLOAD_SECONDS))?.body as DataChangesPage;
  }

  async call<Result>(
    route: string,
    request: object,
    seconds: number,
    idempotencyKey?: string,
  ): Promise<Result> {
    const headers = {
      "content-type": "application/json",
      ...(idempotencyKey !== undefined && { "idempotency-key": idempotencyKey }),
    };
    const init = { method: "POST", headers, body: JSON.stringify(request) };

    return (await this.send(`/${route}`, init, seconds))?.body as Result;
  }
}
