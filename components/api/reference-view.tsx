"use client";

import type { ReactNode } from "react";
import { groupBy } from "@/lib/engine/model/collections";
import { countWording } from "@/lib/engine/model/wording";
import type { FieldRow, ReferenceScreen } from "@/lib/services/api/reference";
import { Page } from "../shell/page";
import { useUrl } from "../shell/use-url";
import { DownloadButton, ListButton } from "../ui/button";
import { Panel, Part } from "../ui/panel";
import { TryCall } from "./try-call";

function Fields({
  title,
  fields,
  marksRequired = true,
}: {
  title: string;
  fields: FieldRow[];
  marksRequired?: boolean;
}): ReactNode {
  if (fields.length === 0) return null;

  return (
    <Part title={title}>
      <dl className="divide-y border-y">
        {fields.map(({ name, type, required, description }) => (
          <div key={name} className="py-1.5">
            <dt className="flex flex-wrap items-baseline gap-x-2">
              <code className="font-mono text-xs font-medium">{name}</code>
              <span className="min-w-0 text-xs text-muted">{type}</span>
              {required && marksRequired && <span className="text-xs text-accent">required</span>}
            </dt>
            <dd className="text-xs text-muted">{description}</dd>
          </div>
        ))}
      </dl>
    </Part>
  );
}

export function ReferenceView({ endpoints, limits }: ReferenceScreen): ReactNode {
  const url = useUrl();
  const selected = endpoints.find(({ id }) => id === url.get("selected")) ?? endpoints[0];

  const toolbar = (
    <>
      <p className="min-w-0 flex-1 text-muted">
        How order systems call the published rules. A call takes up to {limits.megabytes} MB and{" "}
        {countWording(limits.lines, "line")}, and a batch {countWording(limits.batch, "request")}. A
        refusal is a problem document that names the field.
      </p>
      <DownloadButton href="/api/v1/openapi.json">OpenAPI document</DownloadButton>
    </>
  );

  return (
    <Page title="API Reference" toolbar={toolbar}>
      <div className="grid grid-cols-[14rem_1fr] items-start gap-4 xl:grid-cols-[17rem_1fr]">
        <Panel title="Routes">
          {[...groupBy(endpoints, ({ group }) => group)].map(([group, members]) => (
            <div key={group} className="p-2 not-last:pb-0">
              <h3 className="px-2 py-1 text-xs font-medium text-muted">{group}</h3>
              <ul>
                {members.map(({ id, method, path, summary }) => (
                  <li key={id}>
                    <ListButton
                      isSelected={id === selected?.id}
                      onClick={() => url.select({ selected: id })}
                    >
                      <span className="block">{summary}</span>{" "}
                      <span className="block font-mono text-xs text-muted">
                        {method} {path.replace("/api/v1", "")}
                      </span>
                    </ListButton>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </Panel>

        {selected && (
          <div className="grid min-w-0 items-start gap-4 min-[1400px]:grid-cols-2">
            <Panel title={selected.summary}>
              <div className="space-y-4 p-4">
                <p>{selected.description}</p>
                <Fields title="Parameters" fields={selected.parameters} />
                <Fields title="Request" fields={selected.request} />
                <Fields title="Answer" fields={selected.response} marksRequired={false} />
              </div>
            </Panel>
            <TryCall key={selected.id} endpoint={selected} />
          </div>
        )}
      </div>
    </Page>
  );
}
