import { after } from "next/server";
import { errorResponse, problemOf, problemResponse } from "@/lib/server/api/problems";
import { callerOf } from "@/lib/server/threads/thread-caller";
import type { Permission } from "@/lib/services/core/actor";
import type { Result } from "@/lib/services/core/result";
import { authorize, type Caller } from "@/lib/services/core/service";
import type { ExportedFile } from "@/lib/services/imports/export-file";

/** A service's result as JSON, or as a problem document. */
export function respond<Value>(result: Result<Value>): Response {
  return result.ok ? Response.json(result.value) : problemResponse(problemOf(result.problems));
}

const TYPES = {
  csv: "text/csv; charset=utf-8",
  json: "application/json",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export function download(file: ExportedFile): Response {
  // Without a byte-order mark, Excel takes a CSV file for the local code page.
  const body = file.format === "csv" ? `\uFEFF${file.content}` : file.content;

  return new Response(body as BodyInit, {
    headers: {
      "content-type": TYPES[file.format],
      "content-disposition": `attachment; filename="${file.name}"`,
    },
  });
}

interface RouteRequest {
  caller: Caller;
  request: Request;
  params: Record<string, string | undefined>;
}

/** A route that serves the screens. Permission is checked before anything of the request is read. */
export function screenRoute(
  permission: Permission,
  answer: (request: RouteRequest) => Response | Promise<Response>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    try {
      const caller = { ...(await callerOf(request.headers)), afterAnswer: after };
      authorize(caller, permission);

      return await answer({
        caller,
        request,
        params: Object.fromEntries(new URL(request.url).searchParams),
      });
    } catch (error) {
      return errorResponse(error);
    }
  };
}
