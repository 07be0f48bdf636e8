import { countWording, percentOf } from "@/lib/engine/model/wording";
import { openData, type DataOptions } from "@/lib/server/open-data";
import { applySuggestion } from "@/lib/services/changes/history/accept-suggestion";
import { findSuggestions } from "@/lib/services/changes/history/find-suggestions";
import { measureFit } from "@/lib/services/changes/history/measure-fit";
import { printable } from "./import-lines";

interface Options extends DataOptions {
  entered?: string[];
  json?: boolean;
}

const NO_ORDERS = "No past order has recorded values. Import some with --as past-orders.";

function print({ json }: Options, result: object, lines: string[]): void {
  console.log(json ? JSON.stringify(result, null, 2) : lines.map(printable).join("\n"));
}

export async function fitCommand(options: Options): Promise<void> {
  const fit = measureFit(await openData(options), options);
  const { orders, recorded, matched, skipped } = fit;

  const lines = fit.attributes.map(
    (each) =>
      `${percentOf(each.matched, each.recorded).padStart(4)}  ${each.entityName} › ${each.name}: ${each.matched} of ${each.recorded} (live: ${percentOf(each.live, each.recorded)})`,
  );

  const summary = `The draft gives ${percentOf(matched, recorded)} of the values recorded on ${countWording(orders, "order")}.`;

  print(options, { ok: true, ...fit }, [
    ...lines,
    ...(skipped.count > 0
      ? [`${countWording(skipped.count, "order")} could not be replayed. ${skipped.reason}`]
      : []),
    orders > 0 ? summary : NO_ORDERS,
  ]);
}

export async function suggestCommand(
  options: Options & { for?: string[]; apply?: boolean; cautious?: boolean },
): Promise<void> {
  const caller = await openData(options);
  const found = findSuggestions(caller, { ...options, cautious: options.cautious ?? false });

  const suggestions = found.suggestions.map((suggestion) => {
    const { entity, attribute, entityName, name, noun, sentence, accuracy, evidence, saves } =
      suggestion;
    const result = options.apply ? applySuggestion(caller, suggestion) : undefined;
    const problem = result && !result.ok ? result.problems[0]?.text : undefined;

    const text = `${entityName} › ${name}: ${sentence}. Right on ${percentOf(evidence.right, evidence.tested)} of the last ${countWording(evidence.tested, noun)}; today's rules, ${percentOf(evidence.today, evidence.tested)}.`;
    return {
      entity,
      attribute,
      sentence,
      accuracy,
      evidence,
      saves,
      applied: result?.ok ?? false,
      problem,
      text,
    };
  });

  const ok = suggestions.every(({ problem }) => !problem);
  const applied = suggestions.filter((each) => each.applied).length;

  print(options, { ok, orders: found.orders, suggestions, others: found.others }, [
    ...suggestions.flatMap(({ text, problem }) =>
      problem ? [text, `  Not applied: ${problem}`] : text,
    ),
    ...found.others.map(
      ({ entityName, name, reason }) => `${entityName} › ${name}: no suggestion. ${reason}`,
    ),
    ...(found.orders === 0 ? [NO_ORDERS] : []),
    ...(applied > 0
      ? [
          `${countWording(applied, "suggestion is", "suggestions are")} in the draft. Review, and generate to go live.`,
        ]
      : []),
  ]);

  if (!ok) process.exitCode = 1;
}
