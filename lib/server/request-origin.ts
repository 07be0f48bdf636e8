import type { IncomingMessage } from "node:http";
import { isIPv4 } from "node:net";
import { publicUrl } from "@/lib/services/core/environment";

// Where a request comes from, as far as its socket and headers tell.

export function isLoopback(name: string): boolean {
  const address = name.replace(/^\[|\]$/g, "").replace(/^::ffff:/, "");
  return isIPv4(address)
    ? address.startsWith("127.")
    : /^(::1|([\w-]+\.)*localhost\.?)$/i.test(address);
}

function listIn({ headers }: IncomingMessage, name: string): string[] {
  return String(headers[name] ?? "")
    .split(",")
    .map((each) => each.trim())
    .filter(Boolean);
}

const withoutPort = (host: string): string => host.replace(/:\d+$/, "");

/** A page elsewhere can point a name of its own at 127.0.0.1, and a proxy can pass anyone on. */
export function isFromThisMachine(request: IncomingMessage): boolean {
  const hosts = [request.headers.host ?? "", ...listIn(request, "x-forwarded-host")].map(
    withoutPort,
  );
  const addresses = [request.socket.remoteAddress ?? "", ...listIn(request, "x-forwarded-for")];

  return !request.headers.forwarded && [...hosts, ...addresses].every(isLoopback);
}

/** Programs send neither header. A browser sends at least one, and no page can forge them. */
export function isCrossSite({ headers }: IncomingMessage): boolean {
  const { origin, host, "sec-fetch-site": site } = headers;

  if (site && site !== "same-origin" && site !== "none") return true;
  if (origin === undefined || origin === publicUrl()?.origin) return false;

  return !URL.canParse(origin) || new URL(origin).host !== host?.toLowerCase();
}

/** An https address means a proxy, which adds the client's address last. Earlier ones are hearsay. */
export function clientAddress(request: IncomingMessage): string {
  const forwarded =
    publicUrl()?.protocol === "https:" ? listIn(request, "x-forwarded-for").at(-1) : undefined;

  // Some proxies add the port.
  const address = forwarded?.replace(/^\[(.+)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3");
  return address ?? request.socket.remoteAddress ?? "";
}
