import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { standInFor } from "./upgrades";

const H2C = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "http2-settings": "AAMAAABk" };
const WEB_SOCKET = { connection: "Upgrade", upgrade: "websocket" };

/** Gives the function that sends a request, each on the connection of the one before. */
async function serve() {
  const server = createServer(async (incoming, response) =>
    response.end(`${incoming.method} ${incoming.url} ${(await text(incoming)).length}`),
  );

  // As Next does.
  standInFor(server).on("upgrade", (_, socket) =>
    socket.end("HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: websocket\r\n\r\n"),
  );

  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());

  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const target = { host: "127.0.0.1", port: server.address().port, agent };

  return (path, headers, parts = []) =>
    new Promise((resolve, reject) => {
      const sent = request({ ...target, path, headers, method: parts.length ? "POST" : "GET" })
        .on("response", (response) => resolve(text(response)))
        .on("upgrade", () => resolve("upgraded"))
        .on("error", reject);

      for (const part of parts) sent.write(part);
      sent.end();
    });
}

test("an offer of HTTP/2 is answered in HTTP/1.1", async () => {
  const send = await serve();
  const long = "x".repeat(500_000);

  expect(await send("/a?b", H2C)).toBe("GET /a?b 0");
  expect(await send("/a", { ...H2C, "content-length": 2 }, ["{}"])).toBe("POST /a 2");
  expect(await send("/a", { ...H2C, "content-length": 500_000 }, [long])).toBe("POST /a 500000");
  expect(await send("/a", H2C, ["{", long, "}"])).toBe("POST /a 500002");
  expect(await send("/a", {})).toBe("GET /a 0");
});

test("only hot reload is upgraded: in development, for this machine's own pages", async () => {
  const dev = await serve();

  expect(await dev("/_next/hmr?id=1", WEB_SOCKET)).toBe("upgraded");
  expect(await dev("/rules", WEB_SOCKET)).toBe("GET /rules 0");

  for (const from of [{ origin: "https://other.example" }, { "x-forwarded-for": "203.0.113.9" }])
    expect(await dev("/_next/hmr", { ...WEB_SOCKET, ...from })).toBe("GET /_next/hmr 0");
});
