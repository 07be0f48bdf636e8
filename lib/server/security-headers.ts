import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { publicUrl } from "@/lib/services/core/environment";

const HEADERS = new Map([
  ["x-content-type-options", "nosniff"],
  ["x-frame-options", "DENY"],
  ["referrer-policy", "same-origin"],
  ["cross-origin-resource-policy", "same-origin"],
  ["permissions-policy", "camera=(), microphone=(), geolocation=(), payment=()"],
]);

function contentPolicy(nonce: string): string {
  // React rebuilds the server's stack traces with eval, in development only.
  const evaluate = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";

  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${evaluate}`,
    // Menus, the graph and the code editor are placed with inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function setSecurityHeaders(request: IncomingMessage, response: ServerResponse): void {
  const nonce = randomUUID();
  const policy = contentPolicy(nonce);

  // Next gives its scripts the nonce that it finds in the request's policy.
  request.headers["content-security-policy"] = policy;
  request.headers["x-nonce"] = nonce;

  response.setHeaders(HEADERS);
  response.setHeader("content-security-policy", policy);

  // Over plain HTTP a browser ignores these, and complains of the second.
  if (publicUrl()?.protocol === "https:") {
    response.setHeader("strict-transport-security", "max-age=31536000");
    response.setHeader("cross-origin-opener-policy", "same-origin");
  }
}
