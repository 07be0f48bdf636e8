import { cancelRun, startRun, stateOfRun } from "@/lib/server/threads/analyses";
import { respond, screenRoute } from "../../../_lib/respond";

// Fit, suggestions and impact. They change no setup, so whoever may read may run them.

export const GET = screenRoute("read", ({ params: { kind = "" } }) =>
  Response.json(stateOfRun(kind)),
);

export const POST = screenRoute("read", ({ caller, params: { kind, day, cautious } }) =>
  respond(startRun(caller, { kind, day, cautious: cautious === "true" })),
);

export const DELETE = screenRoute("read", ({ params: { kind = "" } }) =>
  Response.json(cancelRun(kind)),
);
