import { MEGABYTE } from "@/lib/exchange/limits";

/** The body, or nothing as soon as it is seen to be too long. */
export async function readBody(
  request: Request,
  mostMegabytes: number,
): Promise<Buffer | undefined> {
  const most = mostMegabytes * MEGABYTE;
  if (Number(request.headers.get("content-length")) > most) return undefined;

  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;

  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > most) return undefined;
    chunks.push(next.value);
  }

  return Buffer.concat(chunks);
}

/** A page on another site can send only a form's types, or plain text, without asking first. */
export function hasType(request: Request, type: string): boolean {
  return request.headers.get("content-type")?.toLowerCase().startsWith(type) ?? false;
}
