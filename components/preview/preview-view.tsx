"use client";

import { Printer, RotateCcw, Undo2 } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import type { PreviewScreen } from "@/lib/services/evaluation/preview/queries";
import type { Preview } from "@/lib/services/evaluation/preview/run-preview";
import { useStatus } from "../shared/session/status";
import { useUrl } from "../shared/session/use-url";
import { Page } from "../shell/page";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { Choice } from "../ui/picker";
import { HeaderFields } from "./header-fields";
import { Lines } from "./lines";
import { MarkLegend } from "./origin-mark";
import { AddPayment, Payments } from "./payments";
import {
  PreviewContext,
  sameTarget,
  type FieldAddress,
  type PreviewControls,
} from "./preview-context";
import { MoveSummary, partsOf, PreviewNotices, whyNoRules } from "./preview-notices";
import { PreviewToolbar } from "./preview-toolbar";
import { PrintedDocument } from "./printed-document";
import { SampleMenu } from "./sample-menu";
import { CASCADE_CHOICES, usePreview } from "./use-preview";
import { WhySheet } from "./why-sheet";

interface PreviewViewProps extends Omit<PreviewScreen, "catalog"> {
  first?: Preview;
}

export function PreviewView({ first, ...screen }: PreviewViewProps): ReactNode {
  const url = useUrl();
  const { changesNotLive } = useStatus();
  const session = usePreview(screen, first);
  const { request, preview, error, edit } = session;
  const [asked, setAsked] = useState<FieldAddress>();

  const { start, edits, setup } = request;
  const sample = screen.samples.find(({ id }) => "sample" in start && id === start.sample);
  const past = "past" in start ? preview?.past : undefined;
  const title =
    sample?.name ?? past?.name ?? `Blank ${preview?.type.name.toLowerCase() ?? "document"}`;
  const liveName = past?.release ? `Release ${past.release}` : "Live";
  const noRules = preview && whyNoRules(preview, request.template);

  const askedPart =
    preview && asked && partsOf(preview).find(({ target }) => sameTarget(target, asked.target));
  const askedField = askedPart?.fields.find(({ attribute }) => attribute === asked?.attribute);
  const customer = preview?.header.fields.find(({ attribute }) => attribute === "CUSTOMER")?.value;

  const controls = useMemo(
    (): PreviewControls => ({
      edit,
      ask: setAsked,
      otherSetup: setup === "live" ? "The draft" : liveName,
      customer: typeof customer === "string" ? customer : undefined,
    }),
    [edit, setup, customer, liveName],
  );

  const history = (
    <>
      <Button variant="ghost" icon={Undo2} disabled={edits.length === 0} onClick={session.undo}>
        Undo
      </Button>
      <Button
        variant="ghost"
        icon={RotateCcw}
        disabled={edits.length === 0}
        onClick={session.startOver}
      >
        Start over
      </Button>
    </>
  );

  const cascadeChoice = (
    <Field
      label="When the header changes"
      className="flex items-center gap-2"
      labelClassName="mb-0 font-normal whitespace-nowrap"
    >
      <Choice
        value={session.cascade}
        options={CASCADE_CHOICES}
        className="w-60"
        onChange={(cascade) => url.set({ cascade })}
      />
    </Field>
  );

  return (
    <Page
      title="Preview"
      toolbar={
        <PreviewToolbar
          {...screen}
          request={request}
          past={past}
          isQuote={preview?.type.opportunity !== undefined}
        />
      }
    >
      {error && (
        <Notice
          tone="bad"
          className="sticky top-15 z-20 shadow-float"
          actions={
            <>
              <Button onClick={session.retry}>Try again</Button>
              {history}
            </>
          }
        >
          {error} {preview && "The document below does not show your last edit."}
        </Notice>
      )}

      {preview && (
        <PreviewContext value={controls}>
          <PrintedDocument
            preview={preview}
            note={
              setup === "draft" && changesNotLive > 0
                ? "Made with draft rules, which are not live."
                : undefined
            }
          />

          <div
            key={JSON.stringify(start)}
            aria-busy={!session.isCurrent}
            className="space-y-4 print:hidden"
          >
            <PreviewNotices preview={preview} noRules={noRules} />

            <Panel
              title={title}
              badges={<MoveSummary preview={preview} hasEdits={edits.length > 0} />}
              actions={
                <>
                  {history}
                  <Button variant="ghost" icon={Printer} onClick={() => print()}>
                    Print
                  </Button>
                  <SampleMenu request={request} preview={preview} sample={sample} />
                </>
              }
            >
              <div className="flex flex-wrap justify-between gap-x-6 gap-y-1 px-4 py-2.5">
                <p className="min-w-0 text-xs text-muted">
                  {past ? "Replayed from what people entered." : sample?.description}
                </p>
                <MarkLegend />
              </div>
              <div className="px-2 pt-1">
                <HeaderFields preview={preview} />
              </div>
            </Panel>

            {preview.type.line !== undefined && (
              <Lines preview={preview} entity={preview.type.line} actions={cascadeChoice} />
            )}

            {preview.type.payment !== undefined && (
              <Panel
                title="Payments"
                actions={<AddPayment owner={{}} entity={preview.type.payment} />}
              >
                <div className="px-2">
                  <Payments payments={preview.payments} />
                  {preview.payments.length === 0 && (
                    <p className="px-2 py-3 text-muted">No payments yet.</p>
                  )}
                </div>
              </Panel>
            )}
          </div>

          {askedPart && askedField && (
            <WhySheet
              request={request}
              part={askedPart}
              field={askedField}
              noRules={noRules}
              onClose={() => setAsked(undefined)}
            />
          )}
        </PreviewContext>
      )}
    </Page>
  );
}
