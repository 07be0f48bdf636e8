"use client";

import { CircleCheck, Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { byName } from "@/lib/engine/model/wording";
import type { Change } from "@/lib/services/changes/releases/changes";
import type { ChangesScreen } from "@/lib/services/changes/releases/queries";
import { useWords } from "../../shared/catalog/catalog-context";
import { entityOptions } from "../../shared/catalog/entity-picker";
import { useUrl } from "../../shared/session/use-url";
import { EditButton } from "../../shared/session/visitor";
import { EmptyState } from "../../ui/empty-state";
import { Field } from "../../ui/field";
import { Panel } from "../../ui/panel";
import { optionsOf, Picker } from "../../ui/picker";
import { ChangeList } from "./change-list";
import { ChangesPage } from "./changes-page";
import { DiscardDialog } from "./discard-dialog";
import { GenerateForm } from "./generate-form";
import { History } from "./history";
import { ReadinessReport } from "./readiness-report";
import { useTicks } from "./use-ticks";

/** Parts of the setup other than entities. The brackets keep them apart from entity codes. */
const SECTIONS = [
  {
    value: "(pricing)",
    scope: "pricing",
    label: "Pricing",
    hint: "Build Attribute Mapping Rules, with all lists",
  },
  { value: "(promising)", scope: "promising", label: "Availability", hint: "All of its setup" },
] as const;

function ScopePickers({ scope, authors }: Pick<ChangesScreen, "scope" | "authors">): ReactNode {
  const url = useUrl();
  const words = useWords();
  const entity = words.catalog.entities.get(scope.entity ?? "");

  return (
    <>
      <Field label="Part" className="w-50">
        <Picker
          value={SECTIONS.find((each) => scope[each.scope])?.value ?? scope.entity}
          options={[
            ...entityOptions(words),
            ...SECTIONS.map((each) => ({ ...each, group: "Other setup" })),
          ]}
          placeholder="Everything"
          onChange={(code) => {
            const section = SECTIONS.find(({ value }) => value === code);
            url.open(section ? { [section.scope]: true } : { entity: code });
          }}
          onClear={() => url.open({})}
        />
      </Field>

      <Field label="Attribute" className="w-64">
        <Picker
          value={scope.attribute}
          options={optionsOf(entity?.attributes.toSorted(byName) ?? [])}
          placeholder="All attributes"
          disabled={!entity}
          onChange={(attribute) => url.open({ entity: scope.entity, attribute })}
          onClear={() => url.open({ entity: scope.entity })}
        />
      </Field>

      <Field label="Changed by" className="w-50">
        <Picker
          value={scope.by}
          options={authors.map((name) => ({ value: name, label: name }))}
          fallbackText={scope.by}
          placeholder="Anyone"
          onChange={(by) => url.load({ by, ticked: undefined, page: undefined })}
          onClear={() => url.load({ by: undefined, ticked: undefined, page: undefined })}
        />
      </Field>
    </>
  );
}

export function ChangesView(screen: Omit<ChangesScreen, "catalog">): ReactNode {
  const { scope, changes, takenAlong, leftInDraft, revision, liveRelease, readiness } = screen;
  const count = screen.chosen + takenAlong.total;
  const ticks = useTicks(scope.keys);
  const staying = takenAlong.total + leftInDraft.total;
  const [discarding, setDiscarding] = useState<{ change?: Change }>();

  return (
    <ChangesPage toolbar={<ScopePickers {...screen} />}>
      <Panel
        title="Changes to generate"
        badges={
          changes.total > 1 && (
            <p className="text-xs text-muted">
              {ticks.keys.length > 0
                ? `${ticks.keys.length} of ${changes.total} ticked. The others stay in the draft.`
                : "To generate only some, tick them."}
            </p>
          )
        }
        actions={
          changes.total > 0 && (
            <EditButton icon={Undo2} onClick={() => setDiscarding({})}>
              {scope.keys
                ? "Discard the ticked"
                : staying > 0
                  ? "Discard this part"
                  : "Discard all"}
            </EditButton>
          )
        }
      >
        <ChangeList
          changes={changes}
          ticks={changes.total > 1 ? ticks : undefined}
          onDiscard={(change) => setDiscarding({ change })}
        />

        {count === 0 && (
          <EmptyState
            icon={CircleCheck}
            title={leftInDraft.total > 0 ? "No changes in this part" : "Everything is live"}
          >
            {leftInDraft.total > 0
              ? "Choose another part, or everything."
              : `The draft is the same as release ${liveRelease}.`}
          </EmptyState>
        )}

        {takenAlong.total > 0 && (
          <section aria-label="Taken along">
            <h3 className="border-y bg-canvas px-4 py-2">
              <span className="font-semibold">Taken along</span>{" "}
              <span className="text-muted">because the changes above need them</span>
            </h3>
            <ChangeList changes={takenAlong} pageName="alongPage" />
          </section>
        )}

        {readiness && <ReadinessReport readiness={readiness} />}
        <GenerateForm
          key={JSON.stringify({ ...scope, keys: undefined })}
          {...screen}
          count={count}
          isWaiting={ticks.isPending}
        />
      </Panel>

      {leftInDraft.total > 0 && !scope.keys && (
        <Panel title="Staying in the draft">
          <ChangeList changes={leftInDraft} pageName="leftPage" brief />
        </Panel>
      )}

      <History {...screen} />

      {discarding && (
        <DiscardDialog
          {...discarding}
          scope={scope}
          scopeName={screen.scopeName}
          total={screen.chosen}
          staying={staying}
          revision={revision}
          onClose={() => setDiscarding(undefined)}
        />
      )}
    </ChangesPage>
  );
}
