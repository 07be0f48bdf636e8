import type { Checked, Finding, Severity } from "./finding";
import { checkPricing } from "./pricing";
import { checkAtpRules } from "./promising";
import { checkReach } from "./reach";
import { checkReads } from "./reads";
import { checkConstants, checkProfileNames, checkUnused } from "./references";

const CHECKS = [
  checkConstants,
  checkReads,
  checkReach,
  checkProfileNames,
  checkPricing,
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
