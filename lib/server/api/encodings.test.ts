import { brotliCompressSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { callApi } from "@/lib/testing/api";
import { emptyCaller } from "@/lib/testing/app";
import { acceptsGzip } from "./encodings";

const REQUEST = JSON.stringify({ entity: "HEADER", values: { PO_NUMBER: "Ö-1" } });

const send = (caller, body, encoding) =>
  callApi(caller, "/defaults", body, { "content-encoding": encoding });

test("a body may be sent with gzip", async () => {
  const caller = await emptyCaller();

  for (const [body, encoding] of [
    [gzipSync(REQUEST), "gzip"],
    [gzipSync(REQUEST), "identity, X-GZIP"],
    [gzipSync(REQUEST.padEnd(8 * 2 ** 20 - 1)), "gzip"],
    [REQUEST, "identity"],
    [REQUEST, "UTF-8"],
  ])
    expect((await send(caller, body, encoding)).body.values.PO_NUMBER).toBe("Ö-1");
});

test("a body that cannot be inflated is refused, with the cause", async () => {
  const caller = await emptyCaller();

  for (const [body, encoding, status, cause] of [
    [gzipSync(REQUEST.padEnd(8 * 2 ** 20)), "gzip", 413, "at most 8 MB"],
    [gzipSync(REQUEST).subarray(0, -4), "gzip", 400, "not gzip, or is cut off"],
    [REQUEST, "gzip", 400, "not gzip, or is cut off"],
    [brotliCompressSync(REQUEST), "br", 415, 'with gzip, not with "br"'],
    [gzipSync(gzipSync(REQUEST)), "gzip, gzip", 415, 'not with "gzip, gzip"'],
  ]) {
    const answer = await send(caller, body, encoding);

    expect(answer.body).toMatchObject({ status, detail: expect.stringContaining(cause) });
    expect(answer.headers.get("accept-encoding")).toBe(status === 415 ? "gzip" : null);
  }
});

test("an answer is compressed only for a client that takes gzip", () => {
  const yes = ["gzip", "br, GZIP", "gzip;q=0.5", "deflate;q=0, gzip ; q=0.001"];
  const no = [undefined, "", "br", "gzip;q=0", "gzip; q=0", "gzip ; Q=0.000 , br", "*, gzip;q=0"];

  expect([...yes, ...no].filter((header) => acceptsGzip(header))).toEqual(yes);
});
