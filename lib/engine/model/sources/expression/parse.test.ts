import { expect, test } from "vitest";
import { Report } from "../../problems";
import { parseExpression } from "./parse";

test.each([
  ["SYSDATE - 1", "2027-03-01", "2027-02-28"],
  ["30 + sysdate", "2027-03-01", "2027-03-31"],
  ["SYSDATE + (7 - -1)", "2027-12-25", "2028-01-02"],
  ["ADD_MONTHS(SYSDATE, 1)", "2027-01-30", "2027-02-28"],
  ["ADD_MONTHS(SYSDATE, 1)", "2028-02-28", "2028-03-28"],
  ["ADD_MONTHS(SYSDATE, -1)", "2027-04-30", "2027-03-31"],
  ["LAST_DAY(SYSDATE)", "2028-02-03", "2028-02-29"],
  ["NEXT_DAY(SYSDATE, 'MONDAY')", "2027-03-01", "2027-03-08"],
  ["next_day(sysdate, 'fri')", "2027-03-01", "2027-03-05"],
  ["TRUNC(SYSDATE, 'MM')", "2027-05-19", "2027-05-01"],
  ["TRUNC(SYSDATE, 'q')", "2027-06-30", "2027-04-01"],
  ["TRUNC(SYSDATE, 'IW')", "2027-03-07", "2027-03-01"],
  ["TRUNC(SYSDATE, 'YYYY')", "2027-05-19", "2027-01-01"],
  ["LAST_DAY(SYSDATE) - SYSDATE", "2027-03-21", 10],
  ["user", "2027-03-01", "analyst"],
])("%s on %s gives %s", (text, today, value) => {
  expect(parseExpression(text, new Report()).evaluate({ today, user: "analyst" })).toBe(value);
});

test.each([
  ["", "Enter an expression"],
  ["SYSDATE +", "Expected expression"],
  ["SYSDATE * 2", "* cannot be used"],
  ["SYSDATE + 1.5", "not a whole number"],
  ["SYSDATE + SYSDATE", "by a number of days"],
  ["constructor", "not a system variable"],
  ["toString(SYSDATE)", "not a known function"],
  ["SYSDATE; SYSDATE", "not a system variable expression"],
  ["ADD_MONTHS(SYSDATE)", "Write it as ADD_MONTHS(SYSDATE, 3)"],
  ["NEXT_DAY(SYSDATE, 'SOON')", "Write it as NEXT_DAY"],
  ["(".repeat(10_000), "Shorten"],
])("%.30s is refused: %s", (text, cause) => {
  const report = new Report();

  expect(parseExpression(text, report)).toBeUndefined();
  expect(report.problems).toMatchObject([
    { code: "INVALID_EXPRESSION", text: expect.stringContaining(cause) },
  ]);
});

test.each(["SYSDATE + 9999999", "SYSDATE + 999999999999"])("%s fails as a source", (text) => {
  expect(() => parseExpression(text, new Report()).evaluate({ today: "2027-03-01" })).toThrow(
    "outside the years",
  );
});
