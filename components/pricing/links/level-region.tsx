"use client";

import { Copy, Plus, RotateCcw, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { CatalogAttribute } from "@/lib/engine/model/pricing/catalog";
import { levelsOf, type Level, type MappingRule } from "@/lib/engine/model/pricing/links";
import type { RequestType } from "@/lib/engine/model/pricing/transaction-entities";
import { describeSource, sourceLabel, type Source } from "@/lib/engine/model/sources";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { sourceOfValueString } from "@/lib/engine/pricing/value-string";
import { useWords } from "../../shared/catalog/catalog-context";
import { partOf, rowsOf, type Binding } from "../../shared/editing/binding";
import { CheckField } from "../../shared/editing/bound-fields";
import { RowBadges } from "../../shared/editing/row-badges";
import type { Editor } from "../../shared/editing/use-editor";
import { SourceEditor } from "../../shared/sources/source-editor";
import { Button } from "../../ui/button";
import { cn } from "../../ui/cn";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { SourceSystemField } from "../parts/common-fields";
import { ruleIndex, type LinkForm } from "./link-form";

interface LevelRegionProps {
  level: Level;
  type: RequestType;
  target: CatalogAttribute;
  editor: Editor<LinkForm>;
}

/** Turns a value string from E-Business Suite into the source that it stands for. */
function ValueStringField({
  place,
  type,
  level,
  onFound,
}: Pick<LevelRegionProps, "type" | "level"> & {
  place: SourcePlace;
  onFound: (source: Source) => void;
}): ReactNode {
  const { catalog } = useWords();
  const [text, setText] = useState("");
  const [error, setError] = useState<string>();
  const structure = level === "order" ? type.headerStructure : type.lineStructure;

  function resolve(): void {
    const source = sourceOfValueString(catalog, place.entity, type, text);
    setError(
      source || !text.trim()
        ? undefined
        : `No attribute of ${place.entity.name} has this column. Check the structure and column, or choose the source above.`,
    );
    if (!source) return;

    onFound(source);
    setText("");
  }

  return (
    <Field label="Or paste an Oracle User Value String" error={error}>
      <TextInput
        value={text}
        placeholder={structure ? `${structure}.column` : "column"}
        className="font-mono text-xs"
        onChange={setText}
        onBlur={resolve}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          resolve();
        }}
      />
    </Field>
  );
}

interface RuleFieldsProps extends Pick<LevelRegionProps, "type" | "level"> {
  of: Binding<MappingRule>;
  place: SourcePlace;
  onRemove: () => void;
}

function RuleFields({ of, place, onRemove, ...region }: RuleFieldsProps): ReactNode {
  const words = useWords();
  const source = partOf(of, "source");
  const { seededSource } = of.form;

  return (
    <>
      {seededSource && (
        <dl className="grid grid-cols-[auto_1fr] gap-x-3 rounded-md bg-subtle px-2.5 py-1.5 text-xs">
          <dt className="text-muted">Seeded Source Type</dt>
          <dd>{sourceLabel(seededSource.type)}</dd>
          <dt className="text-muted">Seeded Value String</dt>
          <dd>{describeSource(seededSource, place, words)}</dd>
        </dl>
      )}

      <SourceEditor {...place} of={source} typeLabel="User Source Type" />
      <ValueStringField {...region} place={place} onFound={source.replace} />

      <div className="flex flex-wrap items-end gap-x-3 gap-y-2">
        <SourceSystemField
          of={of}
          name="application"
          label="Application Name"
          disabled={seededSource !== undefined}
          className="w-32"
        />
        <CheckField of={of} name="enabled" label="Enabled" />

        {seededSource ? (
          <Button
            icon={RotateCcw}
            className="ml-auto"
            disabled={JSON.stringify(source.form) === JSON.stringify(seededSource)}
            onClick={() => source.replace(seededSource)}
          >
            Restore Defaults
          </Button>
        ) : (
          <Button icon={Trash2} className="ml-auto" onClick={onRemove}>
            Remove
          </Button>
        )}
      </div>
    </>
  );
}

/** The mapping rule of one request type at one level. It is greyed out where the link's level rules it out. */
export function LevelRegion(props: LevelRegionProps): ReactNode {
  const { level, type, target, editor } = props;
  const { form, change } = editor;
  const { catalog, pricing } = useWords();

  const entity = catalog.entities.get(
    (level === "order" ? type.headerEntity : type.lineEntity) ?? "",
  );
  const index = ruleIndex(form.rules, type.code, level);
  const rule = rowsOf(partOf(editor, "rules"))[index];
  const isActive = levelsOf(form).includes(level);

  const title = level === "order" ? "Header Level" : "Line Level";
  const sibling = form.rules.find((each) => each.level === level);

  const add = (source: Source): void =>
    change({
      rules: [
        ...form.rules,
        { requestType: type.code, level, source, enabled: true, application: pricing.sourceSystem },
      ],
    });

  const remove = (): void => change({ rules: form.rules.toSpliced(index, 1) });

  function content(): ReactNode {
    if (!isActive || !entity)
      return (
        <p className="text-muted">
          Not used, as the level is {level === "order" ? "Line" : "Order"}.
        </p>
      );
    if (rule)
      return <RuleFields {...props} of={rule} place={{ entity, target }} onRemove={remove} />;

    return (
      <div className="flex flex-wrap gap-2">
        <Button icon={Plus} onClick={() => add({ type: "sameRecord", attribute: "" })}>
          Add mapping rule
        </Button>
        {sibling && (
          <Button icon={Copy} onClick={() => add(sibling.source)}>
            Same as {sibling.requestType}
          </Button>
        )}
      </div>
    );
  }

  return (
    <div
      role="group"
      aria-label={title}
      className={cn("@container space-y-3 rounded-md border p-3", !isActive && "bg-subtle")}
    >
      <h4 className={cn("flex items-center gap-2 font-semibold", !isActive && "text-muted")}>
        {title} <span className="font-normal text-muted">{entity?.name}</span>
        <RowBadges seeded={isActive && rule?.form.seededSource !== undefined} />
      </h4>
      {content()}
    </div>
  );
}
