import { describe, test } from "vitest";
import { checkCase } from "../testing/cases";
import pricing from "../testing/cases/pricing.json";
import reported from "../testing/cases/reported-pricing.json";

describe.each(Object.entries({ pricing, reported }))("%s", (_, file) => {
  test.each(file.cases)("$name", (example) => checkCase(file, example));
});
