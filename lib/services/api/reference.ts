import { defineQuery } from "../core/service";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { examplesFor, type Example } from "./examples";
import { API_LIMITS } from "./limits";
import { API_ROOT, jsonSchemas, schemaName, type JsonSchema } from "./openapi";

export interface FieldRow {
  name: string;
  type: string;
  required: boolean;
  description: string;
}

export interface EndpointView extends Pick<
  Endpoint,
  "id" | "method" | "path" | "group" | "summary" | "description"
> {
  parameters: FieldRow[];
  request: FieldRow[];
  response: FieldRow[];
  example: Example;
}

export interface ReferenceScreen {
  endpoints: EndpointView[];
  limits: typeof API_LIMITS;
}

function typeOf(schema: JsonSchema): string {
  const { $ref, type, items, enum: choices, anyOf = schema.oneOf } = schema;

  if ($ref) return $ref.split("/").at(-1) ?? "";
  if (choices ?? "const" in schema)
    return (choices ?? [schema.const]).map((each) => JSON.stringify(each)).join(" | ");
  if (anyOf) return [...new Set(anyOf.map(typeOf))].join(" | ");

  return type === "array"
    ? `list of ${typeOf(items as JsonSchema)}`
    : [type ?? "any"].flat().join(" | ");
}

/** The top level of a schema. The OpenAPI document has the rest. */
function fieldsOfSchema(schema: JsonSchema | undefined): FieldRow[] {
  return Object.entries((schema?.properties ?? {}) as Record<string, JsonSchema>).map(
    ([name, field]) => ({
      name,
      type: typeOf(field),
      required: schema?.required?.includes(name) ?? false,
      description: field.description ?? "",
    }),
  );
}

export const getReferenceScreen = defineQuery((caller): ReferenceScreen => {
  const schemas = jsonSchemas();
  const examples = examplesFor(caller);

  const endpoints = ENDPOINTS.map(
    ({ answer, parameters = {}, request, response, path, ...words }) => ({
      ...words,
      path: API_ROOT + path,
      parameters: Object.entries(parameters).map(([name, each]) => ({
        name,
        type: `in the ${each.in}`,
        required: each.in === "path",
        description: each.description,
      })),
      request: fieldsOfSchema(request && schemas[schemaName(request)]),
      response: fieldsOfSchema(schemas[schemaName(response)]),
      example: examples[words.id] ?? { path },
    }),
  );

  return { endpoints, limits: API_LIMITS };
});
