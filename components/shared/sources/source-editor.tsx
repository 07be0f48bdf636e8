"use client";

import type { ReactNode } from "react";
import {
  SOURCE_TYPES,
  sourceLabel,
  type Source,
  type SourceOf,
  type SourceType,
} from "@/lib/engine/model/sources";
import type { SourcePlace, Target } from "@/lib/engine/model/sources/definition";
import type { PartBinding } from "../editing/binding";
import { PickField } from "../editing/picked-fields";
import { DateOffsetSource } from "./date-offset-source";
import { DictionarySource } from "./dictionary-source";
import { COMMON_EXPRESSIONS, ExpressionSource } from "./expression-source";
import { FunctionSource } from "./function-source";
import { LookupTableSource } from "./lookup-table-source";
import { PatternSource } from "./pattern-source";
import { RelatedRecordSource } from "./related-record-source";
import { ConstantSource, ProfileSource, SameRecordSource } from "./simple-sources";
import type { SourceProps } from "./source-props";

interface SourceForm<Type extends SourceType> {
  hint: string;
  /** Left out, it is offered for every type. */
  suits?: (target: Target) => boolean;
  blank: (target: Target) => SourceOf<Type>;
  Fields: (props: SourceProps<Type>) => ReactNode;
}

const FORMS: { [Type in SourceType]: SourceForm<Type> } = {
  constant: {
    hint: "The same value every time",
    blank: () => ({ type: "constant", value: null }),
    Fields: ConstantSource,
  },
  profile: {
    hint: "A setting that can differ by user",
    blank: () => ({ type: "profile", profile: "" }),
    Fields: ProfileSource,
  },
  sameRecord: {
    hint: "Another attribute of this record",
    blank: () => ({ type: "sameRecord", attribute: "" }),
    Fields: SameRecordSource,
  },
  relatedRecord: {
    hint: "A field of the customer, a site, the header…",
    blank: () => ({ type: "relatedRecord", path: "" }),
    Fields: RelatedRecordSource,
  },
  systemVariable: {
    hint: "A day counted from today, or the user",
    suits: ({ type }) => type in COMMON_EXPRESSIONS,
    blank: ({ type }) => ({
      type: "systemVariable",
      expression: type === "text" ? "USER" : "SYSDATE",
    }),
    Fields: ExpressionSource,
  },
  lookupTable: {
    hint: "A value by customer, site, item…",
    blank: () => ({ type: "lookupTable", table: "" }),
    Fields: LookupTableSource,
  },
  dateOffset: {
    hint: "Days, working days or months after another date",
    suits: ({ type }) => type === "date",
    blank: () => ({ type: "dateOffset", amount: 1, unit: "days" }),
    Fields: DateOffsetSource,
  },
  pattern: {
    hint: "Other attributes and text, put together",
    suits: ({ type }) => type === "text",
    blank: () => ({ type: "pattern", pattern: "" }),
    Fields: PatternSource,
  },
  function: {
    hint: "Logic that no other source can express",
    blank: () => ({ type: "function", function: "" }),
    Fields: FunctionSource,
  },
  dictionary: {
    hint: "The default stored on an attribute",
    blank: () => ({ type: "dictionary" }),
    Fields: DictionarySource,
  },
};

export function blankSource(target: Target): Source {
  return FORMS.constant.blank(target);
}

function SourceFields<Type extends SourceType>({
  type,
  ...props
}: SourceProps<Type> & { type: Type }): ReactNode {
  const { Fields } = FORMS[type];
  return <Fields {...props} />;
}

interface SourceEditorProps extends SourcePlace {
  of: PartBinding<Source>;
  typeLabel?: string;
}

/** One source: its type, and the fields that suit that type. */
export function SourceEditor({
  typeLabel = "Source Type",
  ...props
}: SourceEditorProps): ReactNode {
  const { of, target } = props;

  const types = SOURCE_TYPES.filter((type) => FORMS[type].suits?.(target) ?? true);

  return (
    <div className="grid min-w-0 flex-1 items-start gap-2 @xl:grid-cols-[11.5rem_1fr]">
      <PickField
        of={of}
        name="type"
        label={typeLabel}
        options={types.map((type) => ({
          value: type,
          label: sourceLabel(type),
          hint: FORMS[type].hint,
        }))}
        fallbackText={sourceLabel(of.form.type)}
        onChange={(type) => of.replace(FORMS[type as SourceType].blank(target))}
      />

      <div className="@container/source">
        <SourceFields {...props} type={of.form.type} />
      </div>
    </div>
  );
}
