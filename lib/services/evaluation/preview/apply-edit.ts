import type { CatalogEntity } from "@/lib/engine/model/catalog";
import { findRecord, type RecordSource } from "@/lib/engine/model/data";
import { refuse } from "../../core/result";
import { mapParts, partAt, type DocumentState, type Parts, type PartStep } from "./document-state";
import type { PreviewEdit } from "./request";

function nextLineNumber({ lines }: DocumentState): number {
  return Math.max(0, ...lines.map(({ values }) => Number(values.LINE_NUMBER ?? 0))) + 1;
}

/** The step that makes one edit to a document, and leaves the rest of it as it is. */
export function stepFor(state: DocumentState, edit: PreviewEdit): Parts<PartStep> {
  const step = mapParts(state, (before): PartStep => ({
    before,
    values: {},
    pinned: before.pinned,
    attributes: before.attributes,
  }));

  if (edit.action === "addLine") {
    step.lines.push({ values: { LINE_NUMBER: nextLineNumber(state) }, pinned: [], payments: [] });
    return step;
  }

  const { line, payment } = edit.target;
  const part =
    partAt(step, edit.target) ?? refuse("NOT_FOUND", "", "That line is no longer there.");
  const { payments } = step.lines[line ?? -1] ?? step;
  const unpinned = (code: string): string[] => part.pinned.filter((each) => each !== code);

  switch (edit.action) {
    case "set":
      part.values = { [edit.attribute]: edit.value };
      break;
    case "enter":
      part.attributes = { ...part.attributes, [edit.attribute]: edit.value };
      break;
    case "reset":
      part.pinned = unpinned(edit.attribute);
      part.redefault = [edit.attribute];
      break;
    case "pin":
      part.pinned = [...unpinned(edit.attribute), ...(edit.pinned ? [edit.attribute] : [])];
      break;
    case "addPayment":
      payments.push({ values: {}, pinned: [] });
      break;
    case "remove":
      if (payment !== undefined) payments.splice(payment, 1);
      else if (line !== undefined) step.lines.splice(line, 1);
  }

  return step;
}

/** No rule may give a quote its account, so it is entered with the customer, as a quoting screen does. */
export function enterAccount(
  header: PartStep,
  entity: CatalogEntity | undefined,
  data: RecordSource,
): void {
  const account = entity?.attributesByCode.get("ACCOUNT");
  const { CUSTOMER } = header.values;

  if (!account?.seeded || account.defaultable || header.pinned.includes(account.code)) return;
  if (typeof CUSTOMER !== "string" || CUSTOMER === header.before?.values.CUSTOMER) return;

  const primary = findRecord(data, "CUSTOMER", CUSTOMER)?.ACCOUNT;
  if (typeof primary === "string") header.values = { ...header.values, ACCOUNT: primary };
}
