import { modelOf } from "@/lib/engine/promising/lines/ask";
import { keyFrom } from "@/lib/engine/promising/request";
import type { AnsweredLine, ErrorCode } from "@/lib/engine/promising/result";
import { MOST_INQUIRY_LINES, type Inquiry } from "../inquiry";
import type { Replay } from "./replay";

export interface PromiseView {
  /** Absent if the line is not promised, in which case the text says why. */
  code?: ErrorCode;
  text: string;
  /** The promised ship date, if there is one. */
  shipDate?: string;
  /** What the other of draft and live says, if that differs. */
  otherwise?: string;
  /** The same question for the inquiry screen, and this line's position in it. */
  question?: { inquiry: Inquiry; line: number };
}

/** A line, the earlier ones for its item, which use up the supply first, and their options. */
function questionFor(own: AnsweredLine, all: AnsweredLine[]): PromiseView["question"] {
  const site = keyFrom(own.customer_site_id);
  const heads = all
    .slice(0, all.indexOf(own) + 1)
    .filter(
      (each) => each.inventory_item_id === own.inventory_item_id && modelOf(each) === undefined,
    );
  const lines = [
    ...heads,
    ...all.filter((each) => heads.some((head) => keyFrom(head.identifier) === modelOf(each))),
  ];
  if (!heads.includes(own) || lines.length > MOST_INQUIRY_LINES) return undefined;

  const inquiry: Inquiry = {
    site,
    dateType: own.requested_arrival_date ? "arrival" : "ship",
    substitutes: false,
    override: false,
    lines: lines.map((line) => ({
      item: String(line.inventory_item_id),
      quantity: line.quantity_ordered,
      uom: line.quantity_uom,
      warehouse: keyFrom(line.source_organization_id),
      date: line.requested_arrival_date ?? line.requested_ship_date ?? undefined,
      latest: line.latest_acceptable_date ?? undefined,
      shipMethod: keyFrom(line.ship_method),
      demandClass: keyFrom(line.demand_class),
      optionOf:
        heads.findIndex((head) => keyFrom(head.identifier) === modelOf(line)) + 1 || undefined,
    })),
  };

  return { inquiry, line: heads.indexOf(own) };
}

export function linePromise(
  shown: Replay,
  other: Replay | undefined,
  index: number,
): PromiseView | undefined {
  const textIn = (replay: Replay | undefined): string | undefined => {
    const line = replay?.promising?.lines[index];
    return line?.answer?.message ?? line?.skipped;
  };

  const [text, otherwise] = [textIn(shown), textIn(other)];
  if (text === undefined) return undefined;

  const lines = shown.promising?.lines ?? [];
  const answer = lines[index]?.answer;

  return {
    code: answer?.error_code,
    shipDate: answer?.ship_date ?? undefined,
    text,
    ...(otherwise !== text && { otherwise }),
    question:
      answer &&
      questionFor(
        answer,
        lines.map((each) => each.answer).filter((each) => each !== undefined),
      ),
  };
}
