"use client";

import type { ReactNode } from "react";
import { changePricesAction, reviewPriceChangeAction } from "@/lib/actions/pricing";
import { addDays } from "@/lib/engine/model/days";
import { priceDecimals, type PriceList } from "@/lib/engine/model/pricing/price-lists";
import { countWording, describeDay } from "@/lib/engine/model/wording";
import type {
  PriceChange,
  PriceChangeReview,
} from "@/lib/services/pricing/price-lines/change-prices";
import { useWords } from "../../shared/catalog/catalog-context";
import { BeforeAndAfter } from "../../shared/editing/before-and-after";
import { DecimalField, TextField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { ChoiceField } from "../../shared/editing/picked-fields";
import { useEditor } from "../../shared/editing/use-editor";
import { useReview } from "../../shared/editing/use-review";
import { Notice } from "../../ui/notice";

function startOfNextMonth(today: string): string {
  return `${addDays(`${today.slice(0, 8)}01`, 31).slice(0, 8)}01`;
}

function Review({
  count,
  ended,
  untouched,
  first,
  startDate,
}: PriceChangeReview & { startDate?: string }): ReactNode {
  return (
    <>
      <Notice>
        This changes {countWording(count, "line")}.
        {startDate &&
          ended > 0 &&
          ` ${countWording(ended, "old price ends", "old prices end")} on ${describeDay(addDays(startDate, -1))}.`}
        {untouched > 0 &&
          ` It leaves ${countWording(untouched, "line")} that a formula prices, that end earlier, or that come to the same price.`}
      </Notice>
      <BeforeAndAfter rows={first} total={count} />
    </>
  );
}

interface ChangePricesDialogProps {
  list: PriceList;
  /** The search that narrows the lines. */
  search: string;
  onClose: () => void;
}

export function ChangePricesDialog({ list, search, onClose }: ChangePricesDialogProps): ReactNode {
  const { today } = useWords();
  const decimals = priceDecimals(list);

  const stored: PriceChange = {
    list: list.code,
    search,
    by: "",
    method: "percent",
    rounding: "list",
    startDate: startOfNextMonth(today),
  };

  const editor = useEditor({
    stored,
    save: (form): ReturnType<typeof changePricesAction> =>
      changePricesAction({ ...form, revision: review?.revision ?? 0 }),
    onSaved: onClose,
  });

  const { form } = editor;
  const { review, problem, isBusy } = useReview(
    "price change",
    reviewPriceChangeAction,
    form.by ? form : undefined,
  );

  const roundings = {
    list: countWording(decimals, "decimal"),
    ...(decimals >= 2 && {
      "0.05": "The nearest 0.05",
      "0.1": "The nearest 0.10",
      ending99: "End in .99",
    }),
    "1": "The nearest 1",
    "10": "The nearest 10",
  };

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={`Change prices on ${list.name}`}
      description={`${search ? `Only the lines that match “${search}”` : "All lines"}, with their breaks.`}
      submitText="Change prices"
      canSubmit={Boolean(review?.count)}
      onClose={onClose}
    >
      <div className="grid grid-cols-4 items-start gap-3">
        <DecimalField
          of={editor}
          name="by"
          label="Raise by"
          hint="A minus sign lowers the prices."
        />
        <ChoiceField
          of={editor}
          name="method"
          label="As"
          options={{ percent: "Percent", amount: list.currency }}
        />
        <ChoiceField of={editor} name="rounding" label="Round to" options={roundings} />
        <TextField
          of={editor}
          name="startDate"
          label="From"
          type="date"
          hint="Leave it empty to overwrite the prices."
        />
      </div>

      <div aria-busy={isBusy} className="min-h-24 space-y-3">
        {problem && <Notice tone="bad">{problem}</Notice>}
        {review && <Review {...review} startDate={form.startDate} />}
      </div>
    </EditorDialog>
  );
}
