import assert from "node:assert/strict";
import { once } from "node:events";
import { Agent, request, type IncomingMessage } from "node:http";

const agent = new Agent({ keepAlive: true });

/** Sends JSON and gives the answer's bytes, with as little work on this side as can be. */
export async function post(url: string, body: string, key?: string): Promise<Buffer> {
  const headers = {
    "content-type": "application/json",
    ...(key && { authorization: `Bearer ${key}` }),
  };
  const sent = request(url, { method: "POST", agent, headers }).end(body);

  const [response] = (await once(sent, "response")) as [IncomingMessage];
  const chunks: Buffer[] = [];

  await once(
    response.on("data", (chunk: Buffer) => chunks.push(chunk)),
    "end",
  );
  assert.equal(response.statusCode, 200, response.statusCode === 200 ? "" : String(chunks));
  return Buffer.concat(chunks);
}
