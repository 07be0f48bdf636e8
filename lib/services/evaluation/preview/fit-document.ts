import type { Catalog } from "@/lib/engine/model/catalog";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import type { Values } from "@/lib/engine/model/values";
import type { CompiledSetup } from "@/lib/engine/runtime";
import { isSameJson } from "../../core/same-json";
import type { Parts } from "./document-state";

interface Entered {
  values: Values;
  pinned?: string[];
  redefault?: string[];
}

/**
 * A document as far as one setup knows it. The draft and live need not have the same dictionary,
 * and a sample may be older than either.
 */
export function fitDocument<Part extends Entered>(
  catalog: Catalog,
  type: DocumentType,
  document: Parts<Part>,
): Parts<Part> {
  function fit<Each extends Entered>(entity: string | undefined, part: Each): Each {
    const has = (code: string): boolean =>
      catalog.entities.get(entity ?? "")?.attributesByCode.has(code) ?? false;

    return {
      ...part,
      values: Object.fromEntries(Object.entries(part.values).filter(([code]) => has(code))),
      pinned: part.pinned?.filter(has),
      redefault: part.redefault?.filter(has),
    };
  }

  const fitEach = <Each extends Entered>(entity: string | undefined, parts: Each[]): Each[] =>
    entity === undefined ? [] : parts.map((part) => fit(entity, part));

  return {
    header: fit(type.header, document.header),
    lines: fitEach(type.line, document.lines).map((line) => ({
      ...line,
      payments: fitEach(type.linePayment, line.payments),
    })),
    payments: fitEach(type.payment, document.payments),
  };
}

/** Whether a setup has every entity of a document type that another setup has. */
export function hasDocumentType({ documentTypes }: CompiledSetup, type: DocumentType): boolean {
  return documentTypes.some((each) => isSameJson({ ...each, name: type.name }, type));
}
