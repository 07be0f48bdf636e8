import { expect } from "vitest";
import { handleRequest } from "../api/handle-request";

/** Calls the API as over HTTP. A body that is not text is sent as JSON. */
export async function callApi(caller, path, body?, headers = {}) {
  const init = body !== undefined && {
    method: "POST",
    body: typeof body === "string" ? body : JSON.stringify(body),
  };
  const request = new Request(`http://localhost/api/v1${path}`, {
    ...init,
    headers: { "content-type": "application/json", ...headers },
  });

  const response = await handleRequest(caller, request);
  return {
    status: response.status,
    headers: response.headers,
    body: response.status === 304 ? undefined : await response.json(),
  };
}

export async function apiValue(caller, path, body?, headers?) {
  const answer = await callApi(caller, path, body, headers);

  expect(answer.body.detail).toBeUndefined();
  return answer.body;
}
