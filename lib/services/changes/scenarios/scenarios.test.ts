import { expect, test } from "vitest";
import { constant } from "@/lib/engine/testing/orders";
import { newCaller, newRule, refusal, valueOf } from "@/lib/testing/app";
import { liveData } from "../../data/live-data";
import { saveRule } from "../../defaulting/rules/save-rule";
import { deleteSample, saveSample } from "../../evaluation/preview/save-sample";
import { generateRelease } from "../releases/generate-release";
import { getScenariosScreen } from "./queries";
import { acceptScenario, deleteScenario, saveScenario } from "./save-scenario";

const failing = (caller) => getScenariosScreen(caller).scenarios.filter(({ passed }) => !passed);

test("the shipped scenarios pass, even once orders have drawn numbers", async () => {
  const caller = await newCaller();
  liveData(caller.db).store.drawSequence("STANDARD_ORDERS");

  expect(getScenariosScreen(caller).scenarios).toHaveLength(11);
  expect(failing(caller)).toEqual([]);
});

test("a scenario keeps its day and edits, outlives its sample, and stops Generate until it is accepted", async () => {
  const caller = await newCaller();
  const sample = valueOf(saveSample(caller, { start: { blank: "ORDER" }, name: "Mine" }));
  const watch = (attribute) => ({ target: {}, measure: "attribute", attribute });

  valueOf(
    saveScenario(caller, {
      name: "Harbor",
      start: { sample: sample.id },
      context: { today: "2027-05-04" },
      edits: [{ action: "set", target: {}, attribute: "CUSTOMER", value: "HARBOR" }],
      watched: [watch("FOB"), watch("ORDERED_DATE")],
    }),
  );
  valueOf(deleteSample(caller, sample));
  valueOf(saveRule(caller, newRule("FOB", [constant("PORT")])));

  const [scenario] = failing(caller);
  expect(scenario).toMatchObject({
    steps: ["Open the order as of 4 May 2027", "Set Customer to Harbor Tools"],
    outcomes: [
      {
        label: "FOB",
        expected: "Destination",
        actual: "Port of Loading",
        trace: { explanation: { attribute: "FOB" } },
      },
      { expected: "4 May 2027", passed: true },
    ],
  });
  expect(refusal(generateRelease(caller, {}))).toEqual(["SCENARIO_FAILED override"]);

  const { revision } = getScenariosScreen(caller);
  expect(refusal(acceptScenario(caller, { ...scenario, revision: revision - 1 }))).toEqual([
    "CONFLICT",
  ]);

  valueOf(acceptScenario(caller, { ...scenario, revision }));
  expect(valueOf(generateRelease(caller, {})).log).toContainEqual({
    level: "info",
    text: "12 scenarios passed.",
  });
});

test("an override goes into the log, and a part is tested as it would go live", async () => {
  const caller = await newCaller();
  valueOf(saveRule(caller, newRule("SHIPMENT_PRIORITY", [constant("LOW")], { precedence: 0 })));
  valueOf(saveRule(caller, newRule("SALES_CHANNEL", [constant("RETAIL")])));

  valueOf(generateRelease(caller, { scope: { entity: "HEADER", attribute: "SALES_CHANNEL" } }));
  expect(valueOf(generateRelease(caller, { override: "Agreed with shipping" })).log).toContainEqual(
    {
      level: "warning",
      text: "1 scenario fails: Copied Order ranks before Standard Order. Generated regardless: Agreed with shipping",
    },
  );
});

test("a rule is not exercised once its only scenario goes", async () => {
  const caller = await newCaller();
  const isListed = () =>
    getScenariosScreen(caller).unexercised.some(
      ({ title, detail }) =>
        title === "Order Header › Shipment Priority" && detail.includes("Copied Order"),
    );

  expect(isListed()).toBe(false);
  valueOf(
    deleteScenario(
      caller,
      getScenariosScreen(caller).scenarios.find(({ name }) => name.startsWith("Copied Order")),
    ),
  );
  expect(isListed()).toBe(true);
});
