"use client";

import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { JsonSchema } from "@/lib/server/api/openapi";
import { cn } from "../../ui/cn";
import { RowButton } from "../../ui/table";

type Schemas = Record<string, JsonSchema>;

const nameIn = ({ $ref }: JsonSchema): string | undefined => $ref?.split("/").at(-1);

function typeOf(schema: JsonSchema): string {
  const { type, items, enum: choices, anyOf = schema.oneOf } = schema;

  if (choices ?? "const" in schema)
    return (choices ?? [schema.const]).map((each) => JSON.stringify(each)).join(" | ");
  if (anyOf) return [...new Set(anyOf.map(typeOf))].join(" | ");

  return (
    nameIn(schema) ??
    (type === "array"
      ? `list of ${typeOf(items as JsonSchema)}`
      : [type ?? "any"].flat().join(" | "))
  );
}

/** The object that a field is, or is a list or a map of. */
function objectIn(schemas: Schemas, schema: JsonSchema | undefined): JsonSchema | undefined {
  if (typeof schema !== "object" || schema.properties) return schema?.properties && schema;

  const inner = schemas[nameIn(schema) ?? ""] ?? schema.items ?? schema.additionalProperties;
  return objectIn(schemas, inner as JsonSchema | undefined);
}

interface FieldLineProps {
  name: string;
  type: string;
  isRequired?: boolean;
  description?: string;
  /** Its own fields, which are only made once it is opened: a schema may hold itself. */
  members?: () => ReactNode;
}

export function FieldLine({
  name,
  type,
  isRequired,
  description,
  members,
}: FieldLineProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const code = <code className="font-mono text-xs font-medium">{name}</code>;

  return (
    <li className="py-1">
      <div className="flex min-h-6 flex-wrap items-center gap-x-2">
        {members ? (
          <RowButton
            aria-expanded={isOpen}
            className="flex items-center"
            onClick={() => setOpen(!isOpen)}
          >
            {code}
            <ChevronRight className={cn("size-3.5", isOpen && "rotate-90")} />
          </RowButton>
        ) : (
          code
        )}
        <span className="min-w-0 text-xs text-muted">{type}</span>
        {isRequired && <span className="text-xs text-accent">required</span>}
      </div>

      {description && <p className="text-xs text-muted">{description}</p>}
      {isOpen && <div className="ml-1 border-l pl-3">{members?.()}</div>}
    </li>
  );
}

export function SchemaFields({
  schemas,
  schema,
  isRequest,
}: {
  schemas: Schemas;
  schema?: JsonSchema;
  isRequest: boolean;
}): ReactNode {
  return (
    <ul className="divide-y">
      {Object.entries((schema?.properties ?? {}) as Schemas).map(([name, field]) => {
        const object = objectIn(schemas, field);

        return (
          <FieldLine
            key={name}
            name={name}
            type={typeOf(field)}
            isRequired={isRequest && schema?.required?.includes(name)}
            description={field.description}
            members={
              object &&
              (() => <SchemaFields schemas={schemas} schema={object} isRequest={isRequest} />)
            }
          />
        );
      })}
    </ul>
  );
}
