"use client";

import { Copy, ListOrdered, Plus, Trash2 } from "lucide-react";
import { useOptimistic, useState, type ReactNode } from "react";
import { reorderRulesAction, saveRuleAction } from "@/lib/actions/defaulting";
import { ALWAYS } from "@/lib/engine/model/conditions";
import type { RulesScreen } from "@/lib/services/defaulting/rules/queries";
import type { RuleVerdict } from "@/lib/services/evaluation/preview/explain";
import { DeleteItemDialog } from "../../shared/editing/delete-dialog";
import { PeriodBadge } from "../../shared/editing/period-badge";
import { RowBadges } from "../../shared/editing/row-badges";
import type { Selection } from "../../shared/editing/use-selection";
import { useWrite } from "../../shared/editing/use-write";
import { EditButton, Editing } from "../../shared/session/visitor";
import { TestVerdicts } from "../../shared/trace/rule-trace";
import { Verdict } from "../../shared/trace/verdict";
import { cn } from "../../ui/cn";
import { EmptyState } from "../../ui/empty-state";
import { Menu } from "../../ui/menu";
import { Panel } from "../../ui/panel";
import { SortableList } from "../../ui/sortable-list";
import { Switch } from "../../ui/toggles";
import type { ListedRule } from "./rule-form";

interface RuleListProps {
  screen: Omit<RulesScreen, "catalog">;
  selection: Selection<ListedRule>;
  verdicts: RuleVerdict[];
  /** While a rule has unsaved edits, the list must not change under it. */
  frozen: boolean;
}

function deleteConsequence(rule: ListedRule, rules: ListedRule[]): string {
  const original = rules.find(
    (each) => each.seeded && !each.enabled && each.condition === rule.condition,
  );
  const advice = original
    ? `The seeded rule ${original.precedence} stays disabled: switch it on to have it back.`
    : "To keep it for later, disable it instead.";

  return `It leaves the draft now, and the live release when you next generate. ${advice}`;
}

export function RuleList({ screen, selection, verdicts, frozen }: RuleListProps): ReactNode {
  const { entity, attribute, conditions } = screen;
  const [rules, showRules] = useOptimistic(screen.rules);
  const [write, isWriting] = useWrite();
  const [deleting, setDeleting] = useState<ListedRule>();

  const conditionOf = (rule: ListedRule): RulesScreen["conditions"][number] | undefined =>
    conditions.find(({ code }) => code === rule.condition);

  const nameOf = (rule: ListedRule): string =>
    `rule ${rule.precedence}, ${conditionOf(rule)?.name}`;

  function change(shown: ListedRule[], action: Parameters<typeof write>[0]): void {
    if (selection.row) selection.settle(selection.row.id);

    write(() => {
      showRules(shown);
      return action();
    });
  }

  function reorder(order: ListedRule[]): void {
    const idsOf = (list: ListedRule[]): string[] => list.map(({ id }) => id);
    change(order, () =>
      reorderRulesAction({ entity, attribute, from: idsOf(rules), to: idsOf(order) }),
    );
  }

  function enable(rule: ListedRule, enabled: boolean): void {
    // A second write would send the old version of the rule, and be refused as a conflict.
    if (isWriting) return;

    const shown = rules.map((each) => (each === rule ? { ...rule, enabled } : each));
    change(shown, () => saveRuleAction({ ...rule, enabled }));
  }

  function describe(rule: ListedRule): ReactNode {
    const condition = conditionOf(rule);
    const verdict = verdicts.find(({ id }) => id === rule.id);
    const tested = verdict?.condition === rule.condition ? verdict.tests : [];

    return (
      <div className="min-w-0 flex-1 py-1.5">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
          <button
            type="button"
            aria-current={rule.id === selection.row?.id || undefined}
            onClick={() => selection.select(rule.id)}
            className={cn(
              "flex min-w-0 text-left font-medium after:absolute after:inset-y-0 after:right-20 after:left-8",
              !rule.enabled && "text-muted",
            )}
          >
            <span className="w-9 shrink-0 font-normal text-muted tabular-nums">
              {rule.precedence}
            </span>{" "}
            <span className="min-w-0">{condition?.name}</span>
          </button>

          <RowBadges seeded={rule.seeded} enabled={rule.enabled} notLive={rule.notLive} />
          <PeriodBadge of={rule} />
          <span className="ml-auto flex">
            {verdict && verdict.outcome !== "disabled" && <Verdict outcome={verdict.outcome} />}
          </span>
        </div>

        <div className="pl-9">
          <TestVerdicts tests={tested} />
          {tested.length === 0 && rule.condition !== ALWAYS && (
            <p className="text-xs text-muted">{condition?.sentence}</p>
          )}
        </div>
      </div>
    );
  }

  return (
    <Panel
      title="Defaulting Conditions"
      badges={<p className="text-xs text-muted">The lowest number is tried first</p>}
      actions={
        <EditButton icon={Plus} data-adds onClick={() => selection.startNew()}>
          New rule
        </EditButton>
      }
    >
      {rules.length === 0 && (
        <EmptyState icon={ListOrdered} title="No rules yet">
          This attribute stays empty unless someone enters it.
        </EmptyState>
      )}

      <Editing>
        <SortableList
          label="Rules"
          items={rules}
          idOf={(rule) => rule.id}
          nameOf={nameOf}
          disabled={frozen}
          onReorder={reorder}
          rowClassName={(rule) =>
            cn(
              "gap-1.5 px-2 py-1 last:rounded-b-lg",
              rule.id === selection.row?.id ? "bg-accent-soft" : "hover:bg-canvas",
            )
          }
        >
          {(rule) => (
            <>
              {describe(rule)}

              <span className="mt-1 ml-1 flex">
                <Switch
                  label={`Enable ${nameOf(rule)}`}
                  checked={rule.enabled}
                  disabled={frozen}
                  onChange={(enabled) => enable(rule, enabled)}
                />
              </span>

              <Menu
                label={`Actions for ${nameOf(rule)}`}
                items={[
                  { label: "Copy", icon: Copy, onSelect: () => selection.startNew(rule.id) },
                  !rule.seeded && {
                    label: "Delete",
                    icon: Trash2,
                    onSelect: () => setDeleting(rule),
                  },
                ]}
              />
            </>
          )}
        </SortableList>
      </Editing>

      {deleting && (
        <DeleteItemDialog
          name={nameOf(deleting)}
          consequence={deleteConsequence(deleting, rules)}
          item={deleting}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </Panel>
  );
}
