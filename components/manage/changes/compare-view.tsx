"use client";

import { Equal } from "lucide-react";
import type { ReactNode } from "react";
import type { Comparison } from "@/lib/services/changes/releases/compare-releases";
import { useUrl } from "../../shared/session/use-url";
import { EmptyState } from "../../ui/empty-state";
import { Field } from "../../ui/field";
import { Panel } from "../../ui/panel";
import { Picker } from "../../ui/picker";
import { ChangeList } from "./change-list";
import { ChangesPage } from "./changes-page";

export function CompareView({ releases, from, to, changes }: Comparison): ReactNode {
  const url = useUrl();
  const options = releases.map(({ number, label }) => ({ value: String(number), label }));

  const toolbar = (
    <>
      <Field label="From" className="w-72">
        <Picker
          value={String(from)}
          options={options}
          onChange={(chosen) => url.load({ from: chosen, to, page: undefined })}
        />
      </Field>
      <Field label="To" className="w-72">
        <Picker
          value={String(to)}
          options={options}
          onChange={(chosen) => url.load({ from, to: chosen, page: undefined })}
        />
      </Field>
    </>
  );

  return (
    <ChangesPage toolbar={toolbar}>
      <Panel title={`From release ${from} to release ${to}`}>
        <ChangeList changes={changes} sides={[`Release ${from}`, `Release ${to}`]} />
        {changes.total === 0 && (
          <EmptyState
            icon={Equal}
            title={releases.length > 1 ? "They are the same" : "There is only one release so far"}
          />
        )}
      </Panel>
    </ChangesPage>
  );
}
