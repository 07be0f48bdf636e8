"use client";

import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { byName, countWording } from "@/lib/engine/model/wording";
import type { RulesScreen } from "@/lib/services/defaulting/rules/queries";
import { useEntity } from "../../shared/catalog/catalog-context";
import { EntityPicker } from "../../shared/catalog/entity-picker";
import { FixedDefaults } from "../../shared/catalog/fixed-defaults";
import { FileButtons } from "../../shared/file-buttons";
import { useUrl } from "../../shared/session/use-url";
import { Page } from "../../shell/page";
import { EmptyState } from "../../ui/empty-state";
import { Field } from "../../ui/field";
import { Picker } from "../../ui/picker";
import { RulesWorkspace } from "./rules-workspace";

export function RulesView(screen: Omit<RulesScreen, "catalog">): ReactNode {
  const url = useUrl();
  const entity = useEntity(screen.entity);
  const target = entity.attributesByCode.get(screen.attribute);
  const counts = new Map(screen.ruleCounts);

  const options = entity.attributes
    .filter((each) => each.defaultable)
    .sort(byName)
    .map(({ code, name }) => ({
      value: code,
      label: name,
      tag: countWording(counts.get(code) ?? 0, "rule"),
    }));

  const toolbar = (
    <>
      <EntityPicker entity={entity} />

      {!entity.fixedDefaults && (
        <Field label="Attribute" className="w-64">
          <Picker
            value={screen.attribute}
            options={options}
            fallbackText={target?.name}
            onChange={(attribute) =>
              url.open({ entity: entity.code, attribute, sample: url.get("sample") })
            }
          />
        </Field>
      )}

      <div className="ml-auto flex gap-2">
        <FileButtons kind="rules" />
      </div>
    </>
  );

  function content(): ReactNode {
    if (entity.fixedDefaults) return <FixedDefaults entity={entity} />;
    if (target?.defaultable)
      return (
        <RulesWorkspace
          key={`${entity.code} ${target.code}`}
          screen={screen}
          place={{ entity, target }}
        />
      );

    return (
      <EmptyState icon={Lock} title={`${target?.name ?? entity.name} takes no rules`}>
        Its value is entered, or comes from the order system. Choose another attribute.
      </EmptyState>
    );
  }

  return (
    <Page
      title="Attribute Defaulting Rules"
      trail={target && !entity.fixedDefaults ? [entity.name, target.name] : [entity.name]}
      toolbar={toolbar}
    >
      {content()}
    </Page>
  );
}
