type Fields = Record<string, unknown>;

/** A row as a setup spells it: without nulls, bookkeeping, or the columns that name its owner. */
export function fieldsOf(row: Fields, ...ownerColumns: string[]): Fields {
  const dropped = ["position", "version", ...ownerColumns];
  const kept = Object.entries(row).filter(
    ([name, value]) => value !== null && !dropped.includes(name),
  );
  return Object.fromEntries(kept);
}

export function inOrder<Row extends { position: number }>(rows: Row[] = []): Row[] {
  return rows.toSorted((a, b) => a.position - b.position);
}

export function positioned<Row>(rows: Row[]): (Row & { position: number })[] {
  return rows.map((row, position) => ({ ...row, position }));
}

/** A section of the draft as a document, with the version of each of its items by key. */
export interface SectionRead<Document> {
  document: Document;
  versions: Map<string, number>;
}

/** Gives a `fieldsOf` that also notes each row's version under its key. */
export function noteVersionsIn(versions: Map<string, number>) {
  return (key: string, row: Fields & { version: number }, ...ownerColumns: string[]): Fields => {
    versions.set(key, row.version);
    return fieldsOf(row, ...ownerColumns);
  };
}
