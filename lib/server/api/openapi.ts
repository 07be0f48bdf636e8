import { z } from "zod";
import { groupBy } from "@/lib/engine/model/collections";
import manifest from "../../../package.json";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { API_LIMITS } from "./limits";
import { NAMED_SCHEMAS, problemDocumentSchema } from "./schemas/registry";

export const API_ROOT = "/api/v1";

export type JsonSchema = z.core.JSONSchema.BaseSchema;

const BODY_HELP = `JSON in UTF-8, of at most ${API_LIMITS.megabytes} MB. It may be sent with Content-Encoding: gzip, and the limit then holds for the inflated body too.`;

const uri = (id: string): string => `#/components/schemas/${id}`;

/** Every named schema as JSON Schema 2020-12, which is the dialect of OpenAPI 3.1. */
export function jsonSchemas(): Record<string, JsonSchema> {
  const { schemas } = z.toJSONSchema(NAMED_SCHEMAS, { uri, io: "input", unrepresentable: "any" });

  return Object.fromEntries(
    Object.entries(schemas).map(([id, { $id, $schema, ...schema }]) => [id, schema]),
  );
}

export function schemaName(schema: z.ZodType): string {
  return NAMED_SCHEMAS.get(schema)?.id ?? "";
}

function content(schema: z.ZodType, type = "application/json"): object {
  return { [type]: { schema: { $ref: uri(schemaName(schema)) } } };
}

function operationOf({
  id,
  group,
  summary,
  description,
  parameters = {},
  request,
  response,
}: Endpoint): object {
  const isCached = "If-None-Match" in parameters;
  const header = (text: string): object => ({ description: text, schema: { type: "string" } });

  const headers = {
    ...(isCached && { ETag: header("Changes with each release.") }),
    ...("Idempotency-Key" in parameters && {
      "Idempotent-Replayed": header("true, if this is the answer that the key got before."),
    }),
  };

  return {
    operationId: id,
    tags: [group],
    summary,
    description,
    parameters: Object.entries(parameters).map(([name, { integer, ...parameter }]) => ({
      name,
      ...parameter,
      required: parameter.in === "path",
      schema: { type: integer ? "integer" : "string" },
    })),
    ...(request && {
      requestBody: { description: BODY_HELP, required: true, content: content(request) },
    }),
    responses: {
      200: { description: "Answered.", headers, content: content(response) },
      ...(isCached && { 304: { description: "It has not changed." } }),
      default: {
        description: "Refused, as an RFC 9457 problem document.",
        content: content(problemDocumentSchema, "application/problem+json"),
      },
    },
  };
}

export function openApiDocument(): object {
  const paths = [...groupBy(ENDPOINTS, ({ path }) => API_ROOT + path)].map(([path, endpoints]) => [
    path,
    Object.fromEntries(endpoints.map((each) => [each.method.toLowerCase(), operationOf(each)])),
  ]);

  return {
    openapi: "3.1.0",
    info: {
      title: "Orderwright",
      version: manifest.version,
      description: "Defaults, prices and promises quotes and orders by the published rules.",
    },
    servers: [{ url: "/" }],
    paths: Object.fromEntries(paths),
    // A server without accounts needs no key.
    security: [{ apiKey: [] }, {}],
    components: {
      schemas: jsonSchemas(),
      securitySchemes: { apiKey: { type: "http", scheme: "bearer" } },
    },
  };
}
