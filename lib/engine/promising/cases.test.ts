import { test } from "vitest";
import { checkCase } from "../testing/cases";
import file from "../testing/cases/promising.json";
import reported from "../testing/cases/reported-promising.json";

test.each(file.cases)("$name", (example) => checkCase(file, example));
test.each(reported.cases)("$name", (example) => checkCase(reported, example));
