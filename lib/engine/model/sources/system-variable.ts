import { z } from "zod";
import { checkFit, defineSource } from "./definition";
import { parseExpression } from "./expression/parse";

export const systemVariable = defineSource({
  schema: z.strictObject({ type: z.literal("systemVariable"), expression: z.string() }),
  label: "System Variable",
  labelPattern: /system/,

  describe: ({ expression }) => expression,
  origin: (expression) => `From ${expression}`,

  uses: () => ({}),
  reads: () => ({ paths: [] }),
  isSure: ({ expression }) => /SYSDATE/i.test(expression),

  toCells: ({ expression }) => ({ sourceValue: expression }),
  fromCells: (read) => ({ type: "systemVariable" as const, expression: read.text() }),

  compile(source, scope) {
    const expression = parseExpression(source.expression, scope.report.at("expression"));
    if (!expression) return undefined;

    // Other text may happen to spell a day, but a user's name never does.
    if (expression.type === "text" && scope.target.type === "date") {
      scope.report
        .at("expression")
        .add("TYPE_MISMATCH", `${scope.target.name} takes a date. Start from SYSDATE.`);
    }
    checkFit(scope, "expression", source.expression, expression);

    // Calendar arithmetic is slow, and one day's answer serves every record of that day.
    let last: { today: string; user?: string; value: unknown } | undefined;

    return {
      reads: [],
      read({ call: { context } }) {
        if (last?.today !== context.today || last.user !== context.user) {
          last = { today: context.today, user: context.user, value: expression.evaluate(context) };
        }
        return last.value;
      },
    };
  },
});
