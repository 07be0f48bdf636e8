import { defineQuery } from "@/lib/services/core/service";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { examplesFor, type Example } from "./examples";
import { API_LIMITS } from "./limits";
import { jsonSchemas, schemaName, type JsonSchema } from "./openapi";

export interface EndpointView extends Omit<Endpoint, "answer" | "request" | "response"> {
  /** The names of its schemas. */
  request?: string;
  response: string;
  example: Example;
}

export interface ReferenceScreen {
  endpoints: EndpointView[];
  schemas: Record<string, JsonSchema>;
  limits: typeof API_LIMITS;
}

export const getReferenceScreen = defineQuery((caller): ReferenceScreen => {
  const examples = examplesFor(caller);

  const endpoints = ENDPOINTS.map(({ answer, request, response, ...rest }) => ({
    ...rest,
    request: request && schemaName(request),
    response: schemaName(response),
    example: examples[rest.id] ?? { path: rest.path },
  }));

  return { endpoints, schemas: jsonSchemas(), limits: API_LIMITS };
});
