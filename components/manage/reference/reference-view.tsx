"use client";

import type { ReactNode } from "react";
import { groupBy } from "@/lib/engine/model/collections";
import { countWording } from "@/lib/engine/model/wording";
import type { EndpointView, ReferenceScreen } from "@/lib/server/api/reference";
import { useUrl } from "../../shared/session/use-url";
import { Page } from "../../shell/page";
import { DownloadButton, ListButton } from "../../ui/button";
import { Panel, Part } from "../../ui/panel";
import { FieldLine, SchemaFields } from "./schema-fields";
import { TryCall } from "./try-call";

function Description({
  endpoint,
  schemas,
}: { endpoint: EndpointView } & Pick<ReferenceScreen, "schemas">): ReactNode {
  const { summary, description, parameters, request, response } = endpoint;

  return (
    <Panel title={summary}>
      <div className="space-y-4 p-4">
        <p>{description}</p>

        {parameters && (
          <Part title="Parameters">
            <ul className="divide-y">
              {Object.entries(parameters).map(([name, each]) => (
                <FieldLine
                  key={name}
                  name={name}
                  type={`in the ${each.in}`}
                  isRequired={each.in === "path"}
                  description={each.description}
                />
              ))}
            </ul>
          </Part>
        )}

        {request && (
          <Part title="Request">
            <SchemaFields schemas={schemas} schema={schemas[request]} isRequest />
          </Part>
        )}

        <Part title="Answer">
          <SchemaFields schemas={schemas} schema={schemas[response]} isRequest={false} />
        </Part>
      </div>
    </Panel>
  );
}

export function ReferenceView({ endpoints, schemas, limits }: ReferenceScreen): ReactNode {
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
                        {method} {path}
                      </span>
                    </ListButton>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </Panel>

        {selected && (
          <div
            key={selected.id}
            className="grid min-w-0 items-start gap-4 min-[1400px]:grid-cols-2"
          >
            <Description endpoint={selected} schemas={schemas} />
            <TryCall endpoint={selected} />
          </div>
        )}
      </div>
    </Page>
  );
}
