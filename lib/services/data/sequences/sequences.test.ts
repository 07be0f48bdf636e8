import { expect, test } from "vitest";
import { engineOn } from "@/lib/engine/engine";
import { blankOrderValue, newCaller, refusal, scratchDirectory, valueOf } from "@/lib/testing/app";
import { loadLive } from "../../setup/load-live";
import { liveData } from "../live-data";
import { deleteSequence } from "./delete-sequence";
import { listSequences } from "./queries";
import { saveSequence } from "./save-sequence";

function commitOrder(caller) {
  const engine = engineOn({
    compiled: loadLive(caller),
    data: liveData(caller.db),
    sandbox: caller.sandbox,
  });
  return engine.applyDefaults({ entity: "HEADER", context: { today: "2027-03-01" }, commit: true })
    .values.ORDER_NUMBER;
}

test("committed calls on two connections never get the same number, and a preview gets none", async () => {
  const directory = scratchDirectory();
  const [one, two] = [await newCaller(directory), await newCaller(directory)];

  expect(blankOrderValue(one, "live", "ORDER_NUMBER")).toBe("66001");
  expect([one, two, two, one].map(commitOrder)).toEqual(["66001", "66002", "66003", "66004"]);
});

test("a sequence cannot go back over numbers that were given out, nor go while it is used", async () => {
  const caller = await newCaller();
  const opened = listSequences(caller).find(({ code }) => code === "STANDARD_ORDERS");
  commitOrder(caller);

  expect(refusal(saveSequence(caller, opened))).toEqual(["INVALID_VALUE next"]);
  expect(refusal(deleteSequence(caller, opened))).toEqual(["IN_USE"]);

  valueOf(saveSequence(caller, { ...opened, next: 70000 }));
  expect(commitOrder(caller)).toBe("70000");
});
