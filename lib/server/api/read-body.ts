import { MEGABYTE } from "@/lib/exchange/limits";
import { refuse } from "@/lib/services/core/result";
import { inflate, isGzipped } from "./encodings";
import { API_LIMITS, checkOutline } from "./limits";

/** As much of a web `Request` as is used. Making a whole one takes as long as answering it. */
export interface Incoming {
  method: string;
  url: string;
  headers: Pick<Headers, "get">;
  body: { getReader(): { read(): Promise<{ value?: Uint8Array }> } } | null;
}

/** The body, or nothing as soon as it is seen to be too long, as it is sent or once inflated. */
export async function readBody(
  request: Incoming,
  mostMegabytes: number,
): Promise<Buffer | undefined> {
  const most = Math.floor(mostMegabytes * MEGABYTE);
  const isPacked = isGzipped(request.headers.get("content-encoding") ?? "");
  if (Number(request.headers.get("content-length")) > most) return undefined;

  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;

  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > most) return undefined;
    chunks.push(next.value);
  }

  return isPacked ? inflate(Buffer.concat(chunks), most) : Buffer.concat(chunks);
}

/** A page on another site can send only a form's types, or plain text, without asking first. */
export function hasType(request: Incoming, type: string): boolean {
  return request.headers.get("content-type")?.toLowerCase().startsWith(type) ?? false;
}

const UTF_8 = new TextDecoder("utf-8", { fatal: true });

export async function readJson(request: Incoming): Promise<unknown> {
  const bytes = await readBody(request, API_LIMITS.megabytes);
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
