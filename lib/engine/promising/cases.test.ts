import { test } from "vitest";
import { checkCase } from "../testing/cases";
import file from "../testing/cases/promising.json";

test.each(file.cases)("$name", (example) => checkCase(file, example));
