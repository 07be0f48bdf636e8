"use client";

import type { ReactNode } from "react";
import { Report } from "@/lib/engine/model/problems";
import { SourceFailure } from "@/lib/engine/model/sandbox";
import { parseExpression } from "@/lib/engine/model/sources/expression/parse";
import type { ValueType } from "@/lib/engine/model/values";
import { describeValue } from "@/lib/engine/model/wording";
import { Field } from "../../ui/field";
import { Picker } from "../../ui/picker";
import { useWords, type ClientWords } from "../catalog/catalog-context";
import { TextField } from "../editing/bound-fields";
import { PAIR, type SourceProps } from "./source-props";

/** Ready-made expressions for each type that has any, so that none has to be typed. */
export const COMMON_EXPRESSIONS: Partial<Record<ValueType, Record<string, string>>> = {
  date: {
    SYSDATE: "Today",
    "SYSDATE+1": "Tomorrow",
    "SYSDATE+7": "In a week",
    "SYSDATE+30": "In 30 days",
    "ADD_MONTHS(SYSDATE, 3)": "In three months",
    "NEXT_DAY(SYSDATE, 'MONDAY')": "Next Monday",
    "LAST_DAY(SYSDATE)": "End of this month",
    "LAST_DAY(SYSDATE)+1": "Start of next month",
    "ADD_MONTHS(TRUNC(SYSDATE, 'Q'), 3)-1": "End of this quarter",
  },
  text: { USER: "The user" },
};

function outcomeToday(words: ClientWords, text: string): string | undefined {
  const report = new Report();
  const expression = parseExpression(text, report);
  if (!expression) return report.problems[0]?.text;

  try {
    const value = expression.evaluate({ today: words.today, user: "the user’s name" });
    return `Today it gives ${describeValue(words, expression, value)}.`;
  } catch (error) {
    if (error instanceof SourceFailure) return error.message;
    throw error;
  }
}

export function ExpressionSource({ of, target }: SourceProps<"systemVariable">): ReactNode {
  const words = useWords();
  const common = Object.entries(COMMON_EXPRESSIONS[target.type] ?? {});
  const { expression } = of.form;

  return (
    <div className={PAIR}>
      <Field label="Common choices">
        <Picker
          value={expression}
          options={common.map(([value, label]) => ({ value, label, hint: value }))}
          fallbackText="Your own"
          onChange={(choice) => of.change({ expression: choice })}
        />
      </Field>

      <TextField
        of={of}
        name="expression"
        label="Expression"
        hint={outcomeToday(words, expression)}
        input={{ spellCheck: false, className: "font-mono text-xs" }}
      />
    </div>
  );
}
