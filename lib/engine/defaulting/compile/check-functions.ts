import type { Catalog } from "../../model/catalog";
import { checkCodes } from "../../model/check-codes";
import { findEntity } from "../../model/find";
import type { CustomFunction } from "../../model/functions";
import type { Report } from "../../model/problems";
import type { Sandbox } from "../../model/sandbox";
import { resolveReads } from "../../model/sources/function-scope";

export function checkFunctions(
  functions: CustomFunction[],
  catalog: Catalog,
  sandbox: Sandbox,
  report: Report,
): void {
  checkCodes(functions, report);

  functions.forEach(({ name, entity: code, reads, body }, index) => {
    const here = report.at(index);

    const entity = code === undefined ? undefined : findEntity(catalog, code, here.at("entity"));
    if (entity) resolveReads(catalog, entity, reads, here.at("reads"));

    const error = sandbox.syntaxError(body);
    if (error) here.at("body").add("INVALID_FUNCTION", `${name} is not valid JavaScript. ${error}`);
  });
}
