import { MEGABYTE } from "@/lib/exchange/limits";
import { refuse } from "@/lib/services/core/result";
import { inflate, isGzipped } from "./encodings";
import { API_LIMITS, checkOutline } from "./limits";

/** The bytes as they were sent, or nothing as soon as they are seen to be too many. */
export async function collect(
  chunks: AsyncIterable<Uint8Array> | Uint8Array[],
  declaredLength: string | null | undefined,
  mostMegabytes: number,
): Promise<Buffer | undefined> {
  const most = mostMegabytes * MEGABYTE;
  if (Number(declaredLength) > most) return undefined;

  const all: Uint8Array[] = [];
  let size = 0;

  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > most) return undefined;
    all.push(chunk);
  }

  return Buffer.concat(all);
}

/** The body with its Content-Encoding undone, or nothing if it is too long before or after that. */
export function unpack<Bytes extends Uint8Array>(
  sent: Bytes | undefined,
  encoding: string | null | undefined,
  mostMegabytes: number,
): Bytes | Buffer | undefined {
  const most = Math.floor(mostMegabytes * MEGABYTE);
  const isPacked = isGzipped(encoding ?? "");

  if (!sent || sent.length > most) return undefined;
  return isPacked ? inflate(sent, most) : sent;
}

const UTF_8 = new TextDecoder("utf-8", { fatal: true });

export function jsonOf(bytes: Uint8Array | undefined): unknown {
  if (!bytes) refuse("TOO_LARGE", "", `A request has at most ${API_LIMITS.megabytes} MB.`);

  let body: unknown;
  try {
    body = JSON.parse(UTF_8.decode(bytes));
  } catch (error) {
    refuse("INVALID_VALUE", "", `The body is not JSON in UTF-8. ${(error as Error).message}`);
  }

  checkOutline(body);
  return body;
}

/** A page on another site can send only a form's types, or plain text, without asking first. */
export function isType(contentType: string | null | undefined, type: string): boolean {
  return contentType?.toLowerCase().startsWith(type) ?? false;
}

/** For a route of the web app. */
export async function readBody(
  { body, headers }: Request,
  mostMegabytes: number,
): Promise<Buffer | undefined> {
  // To cancel the rest would end the connection, and the refusal would not get through.
  const chunks = body?.values({ preventCancel: true }) ?? [];
  const sent = await collect(chunks, headers.get("content-length"), mostMegabytes);

  return unpack(sent, headers.get("content-encoding"), mostMegabytes);
}

export async function readJson(request: Request): Promise<unknown> {
  return jsonOf(await readBody(request, API_LIMITS.megabytes));
}
