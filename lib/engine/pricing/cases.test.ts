import { test } from "vitest";
import { checkCase } from "../testing/cases";
import file from "../testing/cases/pricing.json";

test.each(file.cases)("$name", (example) => checkCase(file, example));
