// Small edits to a list in a form, each giving a new list.

export function withoutRow<Row>(rows: Row[], index: number): Row[] {
  return rows.toSpliced(index, 1);
}

export function withRowChanged<Row>(rows: Row[], index: number, fields: Partial<Row>): Row[] {
  return rows.map((row, at) => (at === index ? { ...row, ...fields } : row));
}
