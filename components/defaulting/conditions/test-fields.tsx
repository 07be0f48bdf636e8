"use client";

import { ArrowRightLeft } from "lucide-react";
import type { ReactNode } from "react";
import type { Catalog, CatalogEntity } from "@/lib/engine/model/catalog";
import type { Test } from "@/lib/engine/model/conditions";
import {
  operandType,
  OPERATOR_CODES,
  OPERATORS,
  operatorWording,
  type OperatorCode,
} from "@/lib/engine/model/operators";
import { isEmpty, sameType } from "@/lib/engine/model/values";
import { describePath, tryPath } from "@/lib/engine/model/wording";
import { useWords } from "../../shared/catalog/catalog-context";
import { pathOptions } from "../../shared/catalog/paths";
import { AwaitingAttribute, ValueInput } from "../../shared/catalog/value-input";
import { ValueListInput } from "../../shared/catalog/value-list-input";
import type { Binding } from "../../shared/editing/binding";
import { BoundField } from "../../shared/editing/bound-fields";
import { PickField } from "../../shared/editing/picked-fields";
import { IconButton } from "../../ui/button";
import type { Option } from "../../ui/option-list";

/** What a test may look at: the attributes included in conditions, and their records' fields. */
export function testableOptions(catalog: Catalog, entity: CatalogEntity): Option[] {
  return pathOptions(catalog, entity, ({ attribute }) => attribute.inConditions);
}

/** The test under another operator, keeping as much of its value as that one takes. */
function withOperator(test: Test, operator: OperatorCode): Test {
  const [from, to] = [OPERATORS[test.operator], OPERATORS[operator]];
  const isAlike = from.takesPiece === to.takesPiece;

  const values = [test.value ?? null].flat().filter((value) => isAlike && !isEmpty(value));
  const value = { none: undefined, one: values[0], list: values }[to.operand];

  return { ...test, operator, value, other: to.operand === "one" ? test.other : undefined };
}

interface TestFieldsProps {
  of: Binding<Test>;
  entity: CatalogEntity;
  options: Option[];
}

/** One validation rule: an attribute, an operator that suits it, and a value of its type. */
export function TestFields({ of, entity, options }: TestFieldsProps): ReactNode {
  const { form: test, change, disabled } = of;
  const { catalog } = useWords();
  const typed = tryPath(catalog, entity, test.attribute)?.end;
  const wanted = typed && operandType(test.operator, typed);
  const { operand } = OPERATORS[test.operator];

  const operators = OPERATOR_CODES.filter(
    (code) => !typed || OPERATORS[code].types.includes(typed.type),
  ).map((code) => ({
    value: code,
    label: operatorWording(code, typed?.type),
    tag: /\w/.test(code) ? undefined : code,
  }));

  function chooseAttribute(attribute: string): void {
    const next = tryPath(catalog, entity, attribute)?.end;
    if (typed && next && sameType(typed, next)) return change({ attribute });

    const operator =
      next && OPERATORS[test.operator].types.includes(next.type) ? test.operator : "=";
    change(withOperator({ ...test, attribute, value: undefined, other: undefined }, operator));
  }

  const comparable = options.filter(({ value }) => {
    const end = test.other !== undefined && tryPath(catalog, entity, value)?.end;
    return end && wanted && value !== test.attribute && sameType(end, wanted);
  });

  function valueInput(): ReactNode {
    if (!wanted) return <AwaitingAttribute />;

    const common = {
      typed: wanted,
      disabled,
      onChange: (value: Test["value"]) => change({ value }),
    };

    return Array.isArray(test.value) ? (
      <ValueListInput {...common} values={test.value} />
    ) : (
      <ValueInput {...common} value={test.value ?? null} />
    );
  }

  return (
    <div className="grid min-w-0 flex-1 grid-cols-[5fr_3fr] items-start gap-2 @xl:grid-cols-[5fr_3fr_5fr]">
      <PickField
        of={of}
        name="attribute"
        label="Attribute"
        options={options}
        fallbackText={describePath(catalog, entity, test.attribute)}
        onChange={chooseAttribute}
      />

      <PickField
        of={of}
        name="operator"
        label="Operator"
        options={operators}
        onChange={(operator) => change(withOperator(test, operator as OperatorCode))}
      />

      {operand !== "none" && (
        <div className="flex items-start gap-1 @max-xl:col-span-2">
          {test.other === undefined ? (
            <BoundField of={of} name="value" label="Value" className="min-w-0 flex-1">
              {valueInput()}
            </BoundField>
          ) : (
            <PickField
              of={of}
              name="other"
              label="Other attribute"
              options={comparable}
              fallbackText={describePath(catalog, entity, test.other)}
              emptyText="No other attribute has this type."
              className="min-w-0 flex-1"
            />
          )}

          {operand === "one" && typed && !disabled && (
            <IconButton
              label={
                test.other === undefined ? "Compare with another attribute" : "Compare with a value"
              }
              icon={ArrowRightLeft}
              className={of.hideLabel ? undefined : "mt-5.5"}
              onClick={() =>
                change({ value: undefined, other: test.other === undefined ? "" : undefined })
              }
            />
          )}
        </div>
      )}
    </div>
  );
}
