"use client";

import { createContext, use, useMemo, useState, type ReactNode } from "react";
import { buildCatalog, type CatalogEntity } from "@/lib/engine/model/catalog";
import { nameKey, type Vocabulary } from "@/lib/engine/model/wording";
import type { CatalogView } from "@/lib/services/draft/catalog-view";

/** The dictionary on the client, with the record names that the screen has come to know. */
export interface ClientWords extends Vocabulary, Pick<CatalogView, "applications" | "today"> {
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

  const words = useMemo((): ClientWords => {
    const names = new Map([...picked, ...view.names]);

    return {
      catalog,
      applications: view.applications,
      today: view.today,
      recordName: (object, key) => names.get(nameKey(object, key)),
      rememberName: (object, key, name) =>
        setPicked((known) => [...known, [nameKey(object, key), name]]),
    };
  }, [catalog, view, picked]);

  return <CatalogContext value={words}>{children}</CatalogContext>;
}

export function useWords(): ClientWords {
  const words = use(CatalogContext);
  if (!words) throw new Error("useWords needs a CatalogProvider above it.");
  return words;
}

export function useEntity(code: string): CatalogEntity {
  const entity = useWords().catalog.entities.get(code);
  if (!entity) throw new Error(`The catalog has no entity ${code}.`);
  return entity;
}
