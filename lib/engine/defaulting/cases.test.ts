import { test } from "vitest";
import { checkCase } from "../testing/cases";
import defaulting from "../testing/cases/defaulting.json";
import everyday from "../testing/cases/everyday-rules.json";

for (const file of [defaulting, everyday])
  test.each(file.cases)("$name", (example) => checkCase(file, example));
