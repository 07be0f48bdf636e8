import type { Catalog } from "../../model/catalog";
import { checkCodes } from "../../model/check-codes";
import { repeats } from "../../model/collections";
import { checkValue, findEntity } from "../../model/find";
import { keyColumns, rowIdentity, type LookupTable } from "../../model/lookup-tables";
import { resolvePath } from "../../model/paths";
import { checkPeriod } from "../../model/periods";
import type { Report } from "../../model/problems";
import { isEmpty } from "../../model/values";
import { checkType } from "./check-dictionary";

function checkRows(catalog: Catalog, table: LookupTable, report: Report): void {
  const columns = keyColumns(catalog, table);

  table.rows.forEach((row, index) => {
    const { keys, value } = row;
    const here = report.at(index);
    if (keys.length !== columns.length) {
      return here
        .at("keys")
        .add("INVALID_VALUE", `Give one value, or null, for each of the ${columns.length} keys.`);
    }

    columns.forEach((column, position) =>
      checkValue(catalog, column, keys[position], here.at("keys", position)),
    );
    checkPeriod(row, here);
    checkValue(catalog, table, value, here.at("value"));
    if (isEmpty(value))
      here
        .at("value")
        .add("INVALID_VALUE", `Enter the value of row ${index + 1}, or remove the row.`);
  });

  for (const { index, first } of repeats(table.rows, rowIdentity)) {
    const text = `Rows ${table.rows.indexOf(first) + 1} and ${index + 1} have the same keys. Change or remove one, or give them different dates.`;
    report.at(index, "value").add("DUPLICATE_CODE", text);
  }
}

/** Every edit compiles the whole draft, and a table may have a row for each customer. */
const checkedWith = new WeakMap<LookupTable["rows"], string>();

export function checkLookupTables(tables: LookupTable[], catalog: Catalog, report: Report): void {
  checkCodes(tables, report);

  tables.forEach((table, index) => {
    const here = report.at(index);
    const entity = findEntity(catalog, table.entity, here.at("entity"));
    checkType(catalog, table, here);

    for (const { index: position } of repeats(table.keys, (key) => key)) {
      here.at("keys", position).add("DUPLICATE_CODE", "This key is listed twice.");
    }

    const paths = table.keys.map(
      (key, position) => entity && resolvePath(catalog, entity, key, here.at("keys", position)),
    );
    const types = JSON.stringify([table.type, paths.map((path) => path?.end.type)]);
    if (!paths.every(Boolean) || checkedWith.get(table.rows) === types) return;

    const known = report.problems.length;
    checkRows(catalog, table, here.at("rows"));
    if (report.problems.length === known) checkedWith.set(table.rows, types);
  });
}
