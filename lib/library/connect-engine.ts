import type { DefaultingRequest } from "../engine/defaulting/request";
import type { DefaultingResult } from "../engine/defaulting/result";
import type { DocumentRequest, DocumentResult } from "../engine/documents/request";
import type { Engine } from "../engine/engine";
import type { Context } from "../engine/model/context";
import { ProblemError } from "../engine/model/problems";
import { remembering } from "../engine/model/remembering";
import type { PricingRequest } from "../engine/pricing/request";
import type { PricingResult } from "../engine/pricing/result";
import { emptyResult } from "../engine/promising/promise-dates";
import type { PromisingRequest } from "../engine/promising/request";
import type { PromisingResult } from "../engine/promising/result";
import { Follower, type FollowOptions, type Freshness } from "./follower";
import { Remote, ServerError } from "./remote";

export interface ConnectOptions extends FollowOptions {
  /** The server's address, such as https://rules.example.com. */
  url: string;
  /** An API key with the scope evaluate, or commit for calls that do. */
  key?: string;
  /** How long a call waits for the server. Left out, 10 seconds. */
  timeoutSeconds?: number;
}

export interface SendOptions {
  /** For a call that commits, so that it is safe to send again. */
  idempotencyKey?: string;
}

/** A result as the server gives it. */
export type Answered<Result> = Result & { release: number; committed: boolean };

type Call<Request, Result> = (
  request: Omit<Request, "context"> & { context?: Partial<Context> },
  options?: SendOptions,
) => Promise<Answered<Result>>;

/**
 * Answers from its own copy, and sends the calls that commit or promise to the server. A bad request
 * is refused with a `ProblemError`, and a call that needs the server may fail with a `ServerError`.
 */
export interface ConnectedEngine {
  applyDefaults: Call<DefaultingRequest, DefaultingResult>;
  price: Call<PricingRequest, PricingResult>;
  /** While the server is down, one that does not commit still gets all but its promise dates. */
  completeDocument: Call<DocumentRequest, DocumentResult>;
  promiseDates: Call<PromisingRequest, PromisingResult>;
  /** Which release it runs, and how old its copy is. */
  readonly freshness: Freshness;
  /** Fetches what has changed now, without waiting for its turn. */
  refresh(): Promise<void>;
  /** Stops refreshing, and writes the copy. */
  close(): Promise<void>;
}

const NOT_PROMISED = "The server cannot be reached, and only the server knows the stock.";

/** After the server has failed a document, the next ones do not each wait for it to fail again. */
const REST_MILLISECONDS = 5000;

// Sweden writes a day as 2027-03-01.
const dayFormatIn = remembering(
  (timeZone: string) => new Intl.DateTimeFormat("sv-SE", { timeZone }),
);

const isOutage = (error: unknown): boolean =>
  error instanceof ServerError && (error.status ?? 500) >= 500;

/** An engine that keeps a server's live release and data fresh, and goes on while that is down. */
export async function connectEngine(options: ConnectOptions): Promise<ConnectedEngine> {
  const { url, key, timeoutSeconds = 10, refreshSeconds = 10 } = options;

  if (!(timeoutSeconds > 0 && refreshSeconds > 0))
    throw new TypeError("Give timeoutSeconds and refreshSeconds as numbers above 0.");

  const remote = new Remote(url, key);
  const follower = new Follower(remote, options);
  let failedAt = -Infinity;

  await follower.start(timeoutSeconds);

  function send<Result>(route: string, request: object, how?: SendOptions): Promise<Result> {
    return remote.call(route, request, timeoutSeconds, how?.idempotencyKey);
  }

  function answerHere<Name extends "applyDefaults" | "price" | "completeDocument">(
    name: Name,
    request: { context?: Partial<Context> },
  ): Answered<ReturnType<Engine[Name]>> {
    const { engine, user, timeZone } = follower.current;
    const today = request.context?.today ?? dayFormatIn(timeZone).format();

    const whole = { ...request, context: { user, ...request.context, today } };
    const result = engine[name](whole as never) as ReturnType<Engine[Name]>;

    return Object.assign(result, { release: engine.release ?? 0, committed: false });
  }

  const completeDocument: ConnectedEngine["completeDocument"] = async (request, how) => {
    if (request.commit) return send("documents", request, how);

    const { warehouses = [] } = follower.current.release.setup.promising ?? {};
    const isPromised = request.promise !== false && !request.template && warehouses.length > 0;

    if (!isPromised || !request.lines?.length) return answerHere("completeDocument", request);

    try {
      if (performance.now() - failedAt > REST_MILLISECONDS) return await send("documents", request);
    } catch (error) {
      if (!isOutage(error)) throw error;
      failedAt = performance.now();
    }

    const unpromised = { ...request, promise: false };
    const result = answerHere("completeDocument", unpromised);

    return { ...result, promising: { lines: result.lines.map(() => ({ skipped: NOT_PROMISED })) } };
  };

  return {
    completeDocument,

    applyDefaults: async (request, how) =>
      request.commit ? send("defaults", request, how) : answerHere("applyDefaults", request),

    price: async (request, how) =>
      request.commit ? send("price", request, how) : answerHere("price", request),

    // Like Call_ATP, it tells of a bad request by its status.
    promiseDates: (request, how) =>
      send<Answered<PromisingResult>>("promise", request, how).catch((error: unknown) => {
        if (!(error instanceof ProblemError)) throw error;

        const { release } = follower.freshness;
        return { ...emptyResult("E", error.problems), release, committed: false };
      }),

    get freshness() {
      return follower.freshness;
    },

    refresh: () => follower.refresh(),
    close: () => follower.stop(),
  };
}
