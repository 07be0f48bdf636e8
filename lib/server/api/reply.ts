/** An answer as plain data, which can pass between threads. A web `Response` costs more than a small call. */
export interface Reply<Body = string> {
  status: number;
  headers: Record<string, string>;
  body?: Body;
}

export function jsonReply(value: unknown, headers?: Reply["headers"], status = 200): Reply {
  return {
    status,
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(value),
  };
}

export const toResponse = ({ body, ...rest }: Reply): Response => new Response(body, rest);
