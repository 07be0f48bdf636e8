"use client";

import { Play, Terminal } from "lucide-react";
import { useState, useTransition, type ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import type { EndpointView } from "@/lib/server/api/reference";
import { curlCommand } from "../../shared/curl";
import { EditButton, useVisitor } from "../../shared/session/visitor";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { TextArea } from "../../ui/input";
import { Panel } from "../../ui/panel";
import { useCopy } from "../../ui/use-copy";

/** A release can run to megabytes, which is more than anyone reads here. */
const LONGEST_SHOWN = 60_000;

interface Answer {
  status: string;
  isOk: boolean;
  text: string;
}

async function call(method: string, path: string, body?: string): Promise<Answer> {
  try {
    const response = await fetch(path, {
      method,
      body,
      headers: { "content-type": "application/json" },
      cache: "no-store",
    });
    const text = JSON.stringify(await response.json(), null, 2);

    return {
      status: `${response.status} ${response.statusText}`,
      isOk: response.ok,
      text:
        text.length > LONGEST_SHOWN
          ? `${text.slice(0, LONGEST_SHOWN)}\n… and ${countWording(text.length - LONGEST_SHOWN, "more character")}`
          : text,
    };
  } catch {
    return { status: "No answer", isOk: false, text: "The server did not answer." };
  }
}

export function TryCall({
  endpoint: { method, group, example },
}: {
  endpoint: EndpointView;
}): ReactNode {
  const [body, setBody] = useState(
    example.body === undefined ? undefined : JSON.stringify(example.body, null, 2),
  );
  const [answer, setAnswer] = useState<Answer>();
  const [isRunning, startRunning] = useTransition();
  const [copy, copyDialog] = useCopy();
  const needsKey = useVisitor().email !== undefined;

  const actions = (
    <>
      <Button
        icon={Terminal}
        onClick={() =>
          void copy(curlCommand(location.origin + example.path, body, needsKey), "Copied.")
        }
      >
        Copy as curl
      </Button>
      <EditButton
        needs={group === "Data" && method === "POST" ? "feed" : "evaluate"}
        variant="primary"
        icon={Play}
        busy={isRunning}
        className="mr-2"
        onClick={() => startRunning(async () => setAnswer(await call(method, example.path, body)))}
      >
        Run
      </EditButton>
    </>
  );

  return (
    <Panel title="Example" actions={actions}>
      <div className="space-y-3 p-4">
        <p className="font-mono text-xs">
          {method} {example.path}
        </p>

        {body !== undefined && (
          <Field
            label="Body"
            hint="It runs for real, on the live release and today’s data. As given here, it changes nothing."
          >
            <TextArea value={body} onChange={setBody} className="font-mono text-xs" />
          </Field>
        )}

        {answer && (
          <div role="status" aria-label="Answer" className="space-y-1.5">
            <Badge tone={answer.isOk ? "good" : "bad"}>{answer.status}</Badge>
            <pre
              tabIndex={0}
              className="max-h-120 overflow-auto rounded-md border bg-canvas p-3 font-mono text-xs"
            >
              {answer.text}
            </pre>
          </div>
        )}
      </div>
      {copyDialog}
    </Panel>
  );
}
