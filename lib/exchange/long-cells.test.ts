import { expect, test } from "vitest";
import { fitCells } from "./long-cells";
import { readFile } from "./read-file";

test("only what a file would lose is spelled out", () => {
  const texts = ["Zoë 😀", "two\nlines", "C:\\users", "a\0b", "end ", "e\u0308é", "#N/A"];

  expect(
    fitCells([["A"], texts.slice(0, 3), ...texts.slice(3).map((text) => [text])]).flat(),
  ).toEqual([
    ...["A", "Zoë 😀", "two\nlines", "C:\\users"],
    ...["a\\u{0}b", "end\\u{20}", "e\\u{308}é", "\\u{23}N/A"],
  ]);
});

test("a long list goes on in a further column, from the start of a value", () => {
  const [headings, long, short] = fitCells([
    ["Value", "Enabled"],
    ["ABCDEF;".repeat(5000), "Yes"],
    ["A", "No"],
  ]);

  expect(headings).toEqual(["Value", "Enabled", "Value [part 2]"]);
  expect(long).toEqual(["ABCDEF;".repeat(4285), "Yes", "ABCDEF;".repeat(715)]);
  expect(short).toEqual(["A", "No", ""]);
});

test("parts are joined by their numbers, wherever their columns and headings have been moved", async () => {
  const file = "Our list\nValue [part 10],Value,Value [part 2],Other [part 2]\nc,a,b,x\n,d,,y\n";

  expect((await readFile(Buffer.from(file))).sheets[0].rows).toEqual([
    ["Our list"],
    ["", "Value", "", "Other [part 2]"],
    ["", "abc", "", "x"],
    ["", "d", "", "y"],
  ]);
});
