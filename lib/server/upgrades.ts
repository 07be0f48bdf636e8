import { createServer, type IncomingMessage, type Server } from "node:http";
import type { Duplex } from "node:stream";
import { isCrossSite, isFromThisMachine } from "./request-origin";

// Java's client and `curl --http2` offer to upgrade the connection. Node answers such a request as
// any other, but only while nothing listens for upgrades, and Next listens on the server it is given.

/** Even the sign-in page needs this socket, so it goes by the machine and not by the session. */
function isHotReload(request: IncomingMessage): boolean {
  return (
    /^\/_next\/hmr(\?|$)/.test(request.url ?? "") &&
    isFromThisMachine(request) &&
    !isCrossSite(request)
  );
}

/** The start of a request as it was sent, less its offer to upgrade. */
function withoutOffer({ method, url, httpVersion, headersDistinct }: IncomingMessage): Buffer {
  const headers = Object.entries(headersDistinct)
    .filter(([name]) => name !== "upgrade")
    .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}\r\n`));

  return Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${headers.join("")}\r\n`, "latin1");
}

/** A server for Next to listen on in development. It has no port, and hears only of hot reload. */
export function standInFor(server: Server): Server {
  const standIn = createServer();

  server.on("upgrade", (request: IncomingMessage, socket: Duplex, rest: Buffer) => {
    if (isHotReload(request) && standIn.emit("upgrade", request, socket, rest)) return;

    // Node has let go of the connection by now, so it is handed back to be read again.
    socket.unshift(Buffer.concat([withoutOffer(request), rest]));
    server.emit("connection", socket);
  });

  return standIn;
}
