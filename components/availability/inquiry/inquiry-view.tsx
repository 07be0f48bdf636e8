"use client";

import { CalendarClock } from "lucide-react";
import type { ReactNode } from "react";
import type { InquiryScreen } from "@/lib/services/promising/inquiry/queries";
import { WithNames } from "../../shared/catalog/catalog-context";
import { problemText } from "../../shared/editing/attempt";
import { useUrl } from "../../shared/session/use-url";
import { Page } from "../../shell/page";
import { Button } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { Field } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { Picker } from "../../ui/picker";
import { Segmented } from "../../ui/toggles";
import { Answers } from "./answers";
import { RequestForm } from "./request-form";
import { useInquiry } from "./use-inquiry";

export function InquiryView({ examples, ...screen }: Omit<InquiryScreen, "catalog">): ReactNode {
  const url = useUrl();
  const session = useInquiry(screen);
  const { answer, failure, setup } = session;

  const toolbar = (
    <>
      {examples.length > 0 && (
        <Field label="Start from an example" className="w-64">
          <Picker
            value={
              examples.find(
                ({ inquiry }) => JSON.stringify(inquiry) === JSON.stringify(session.form),
              )?.name
            }
            options={examples.map(({ name }) => ({ value: name, label: name }))}
            onChange={(chosen) =>
              session.replace(examples.find(({ name }) => name === chosen)?.inquiry ?? session.form)
            }
          />
        </Field>
      )}
      <Segmented
        label="Setup to use"
        value={setup}
        options={{ draft: "Draft", live: "Live" }}
        onChange={(next) => url.set({ setup: next })}
      />
    </>
  );

  return (
    <Page title="Availability Inquiry" toolbar={toolbar}>
      <RequestForm of={session} />

      <div aria-busy={!session.isCurrent} className="space-y-4">
        {failure && (
          <Notice
            tone="bad"
            actions={
              failure.problems[0]?.code === "NO_ANSWER" && (
                <Button onClick={session.refresh}>Try again</Button>
              )
            }
          >
            {problemText(failure)}
          </Notice>
        )}

        {answer && (
          <WithNames names={answer.names}>
            <Answers session={session} answer={answer} />
          </WithNames>
        )}

        {!answer && !failure && (
          <EmptyState
            icon={CalendarClock}
            title={
              session.isCurrent
                ? "Choose an item to see when it can ship"
                : "Working out the dates…"
            }
          >
            An inquiry only asks. It reserves no stock.
          </EmptyState>
        )}
      </div>
    </Page>
  );
}
