import type { z } from "zod";
import type { Database } from "@/db/connection";
import { whenUnlocked } from "@/db/locks";
import { readTransaction, writeTransaction } from "@/db/transactions";
import { parse } from "@/lib/engine/model/problems";
import type { Sandbox } from "@/lib/engine/model/sandbox";
import { isStranger, may, type Actor, type Permission } from "./actor";
import { refuse, toResult, type Result } from "./result";

/** What every service is given first: whom it acts for, and what it acts on. */
export interface Caller {
  actor: Actor;
  db: Database;
  sandbox: Sandbox;
  /** Puts off work that the answer need not wait for. Without it, such work is done at once. */
  afterAnswer?: (work: () => Promise<void>) => void;
}

/** The input is typed for the caller's sake, and parsed all the same. */
export type Service<Input, Value> = (caller: Caller, input: Input) => Result<Value>;

const DEEDS: Record<Permission, string> = {
  read: "see the setup",
  edit: "change the draft",
  generate: "approve, generate or restore a release",
  evaluate: "call the published rules",
  commit: "commit an order",
  feed: "feed data",
  administer: "change the dictionary, the settings or who has access",
};

export const SIGN_IN_NEEDED =
  "Sign in, or send an API key in the header Authorization: Bearer KEY.";

export function authorize({ actor }: Caller, permission: Permission): void {
  if (may(actor, permission)) return;
  if (isStranger(actor)) refuse("UNAUTHENTICATED", "", SIGN_IN_NEEDED);

  const who = actor.role
    ? `The role ${actor.role}`
    : `A key with the scopes ${actor.scopes?.join(", ")}`;
  refuse("FORBIDDEN", "", `${who} may not ${DEEDS[permission]}.`);
}

/** Await it before a service that writes, and the thread goes on with other requests meanwhile. */
export const turnToWrite = ({ db }: Pick<Caller, "db">): Promise<void> => whenUnlocked(db);

/** Checks permission, parses, and runs in one transaction. An expected failure is returned. */
export function defineService<Schema extends z.ZodType, Value>(
  permission: Permission,
  schema: Schema,
  run: (caller: Caller, input: z.output<Schema>) => Value,
): Service<z.input<Schema>, Value> {
  const writes = !["read", "evaluate"].includes(permission);
  const transaction = writes ? writeTransaction : readTransaction;

  return (caller, input) =>
    toResult(() => {
      authorize(caller, permission);
      const parsed = parse(schema, input);

      return transaction(caller.db, () => run(caller, parsed));
    });
}

/** A read for a page. It has no expected failures, so a refusal is thrown. */
export function defineQuery<Inputs extends unknown[], Value>(
  run: (caller: Caller, ...inputs: Inputs) => Value,
): (caller: Caller, ...inputs: Inputs) => Value {
  return (caller, ...inputs) => {
    authorize(caller, "read");
    return readTransaction(caller.db, () => run(caller, ...inputs));
  };
}
