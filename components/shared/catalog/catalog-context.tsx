"use client";

import { createContext, use, useMemo, useState, type ReactNode } from "react";
import { buildCatalog, type CatalogEntity } from "@/lib/engine/model/catalog";
import { buildAttributeCatalog } from "@/lib/engine/model/pricing/catalog";
import type { PricingVocabulary } from "@/lib/engine/model/pricing/wording";
import { nameKey, nameOrKey } from "@/lib/engine/model/wording";
import type { CatalogView } from "@/lib/services/setup/catalog-view";

/** The dictionary on the client, with the record names that the screen has come to know. */
export interface ClientWords
  extends PricingVocabulary, Pick<CatalogView, "applications" | "today" | "pricing"> {
  rememberName: (object: string, key: string, name: string) => void;
}

const CatalogContext = createContext<ClientWords | undefined>(undefined);

export function CatalogProvider({
  view,
  children,
}: {
  view: CatalogView;
  children: ReactNode;
}): ReactNode {
  const [picked, setPicked] = useState<CatalogView["names"]>([]);
  const catalog = useMemo(() => buildCatalog(view), [view]);
  const pricingAttributes = useMemo(() => buildAttributeCatalog(view.pricing), [view]);

  const words = useMemo((): ClientWords => {
    const names = new Map([...picked, ...view.names]);

    return {
      catalog,
      applications: view.applications,
      today: view.today,
      pricing: view.pricing,
      pricingAttributes,
      recordName: (object, key) => names.get(nameKey(object, key)),
      rememberName: (object, key, name) =>
        setPicked((known) => [...known, [nameKey(object, key), name]]),
    };
  }, [catalog, pricingAttributes, view, picked]);

  return <CatalogContext value={words}>{children}</CatalogContext>;
}

/** Adds record names that came with something fetched later. */
export function WithNames({
  names,
  children,
}: {
  names: CatalogView["names"];
  children: ReactNode;
}): ReactNode {
  const outer = useWords();

  const words = useMemo((): ClientWords => {
    const known = new Map(names);
    return {
      ...outer,
      recordName: (object, key) => known.get(nameKey(object, key)) ?? outer.recordName(object, key),
    };
  }, [outer, names]);

  return <CatalogContext value={words}>{children}</CatalogContext>;
}

export function useWords(): ClientWords {
  const words = use(CatalogContext);
  if (!words) throw new Error("useWords needs a CatalogProvider above it.");
  return words;
}

/** Gives the function that names a record. */
export function useNameOf(): (object: string, key: string) => string {
  const words = useWords();
  return (object, key) => nameOrKey(words, object, key);
}

export function useEntity(code: string): CatalogEntity {
  const entity = useWords().catalog.entities.get(code);
  if (!entity) throw new Error(`The catalog has no entity ${code}.`);
  return entity;
}
