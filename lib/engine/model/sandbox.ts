/** Everything a function's body can reach. Values cross the border as JSON. */
export interface FunctionScope {
  entity: string;
  attribute: string;
  today: string;
  /** The declared reads, by `CUSTOMER` or `PARENT.CUSTOMER`. */
  record: Record<string, unknown>;
  /** Further names in scope, such as the request type for a pricing function. */
  extras?: Record<string, unknown>;
  lookup: (object: string, key: unknown) => unknown;
  profile: (code: string) => unknown;
  nextval: (sequence: string) => number;
  log: (text: string) => void;
}

/** Returns what the body returns, or throws a `SourceFailure`. */
export type FunctionRunner = (body: string, scope: FunctionScope) => unknown;

/** Runs analysts' code away from the host. The engine is handed one. */
export interface Sandbox {
  syntaxError(body: string): string | undefined;
  /** A runner for one call to the engine. Its functions share one allowance of time. */
  startCall(): FunctionRunner;
}

/** A source could not give a value. Any other error is a fault of the host, and is not caught. */
export class SourceFailure extends Error {
  override readonly name = "SourceFailure";
}
