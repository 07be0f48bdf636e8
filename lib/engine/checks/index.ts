import { checkCurrencies } from "./currency";
import { checkFigures } from "./figures";
import type { Checked, Finding, Severity } from "./finding";
import { checkPricing } from "./pricing";
import { checkAtpRules } from "./promising";
import { checkReach } from "./reach";
import { checkReads } from "./reads";
import { checkConstants, checkProfileNames, checkTableValues, checkUnused } from "./references";
import { checkUnconfirmed, checkUnwritten } from "./unfinished";

const CHECKS = [
  checkConstants,
  checkUnwritten,
  checkUnconfirmed,
  checkTableValues,
  checkReads,
  checkReach,
  checkFigures,
  checkProfileNames,
  checkPricing,
  checkCurrencies,
  checkAtpRules,
  checkUnused,
];
const SEVERITIES: Severity[] = ["error", "warning", "note"];

/** What is doubtful in a setup that compiles, gravest first. */
export function checkSetup(checked: Checked): Finding[] {
  return CHECKS.flatMap((check) => [...check(checked)]).sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
}
