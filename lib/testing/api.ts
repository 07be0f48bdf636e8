import { expect } from "vitest";
import { handleRequest } from "@/lib/server/api/handle-request";
import { handleAuthRequest } from "@/lib/server/handle-auth-request";
import { evaluate } from "@/lib/services/evaluation/calls/evaluate";
import { pricing, promising } from "@/lib/services/evaluation/calls/evaluations";

/** Calls the API as over HTTP. A body that is not text or bytes is sent as JSON. */
export async function callApi(caller, path, body?, headers = {}, thread = { needs() {} }) {
  const isAsSent = typeof body === "string" || body instanceof Buffer;

  const call = {
    method: body === undefined ? "GET" : "POST",
    url: `/api/v1${path}`,
    headers: Object.fromEntries(new Headers({ "content-type": "application/json", ...headers })),
    body: Buffer.from(isAsSent ? body : (JSON.stringify(body) ?? "")),
  };
  const reply = handleRequest(caller, call, thread);

  return {
    status: reply.status,
    headers: new Headers(reply.headers),
    body: reply.body && JSON.parse(reply.body),
  };
}

export async function apiValue(caller, path, body?, headers?) {
  const answer = await callApi(caller, path, body, headers);

  expect(answer.body.detail).toBeUndefined();
  return answer.body;
}

/** Gives the headers of the session. */
export async function signIn({ db }, email, password) {
  const request = new Request("http://localhost/api/auth/sign-in/email", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ email, password }),
  });

  const response = await handleAuthRequest(db, request);
  return new Headers({ cookie: response.headers.get("set-cookie")?.split(";")[0] ?? "" });
}

/** The result of one request, as the service gives it. */
const resultOf = (evaluation) => (caller, request) => {
  const result = evaluate(caller, evaluation, [request]);
  return result.ok ? result.value.results[0] : result;
};

export const priceRequest = resultOf(pricing);
export const promiseRequest = resultOf(promising);

/** A request to price so many laptops for a sample customer. */
export const laptops = (quantity, rest = {}) => ({
  requestType: "ONT",
  header: {
    values: { CUSTOMER: "OXBOW", PRICE_LIST: "CORPORATE", CURRENCY: "USD", ORDER_TYPE: "STANDARD" },
  },
  lines: [{ values: { ITEM: "AS61200", QUANTITY: quantity } }],
  ...rest,
});
