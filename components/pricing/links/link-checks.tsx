"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Check, X } from "lucide-react";
import { Fragment, useState, type ReactNode } from "react";
import { tryLinkAction } from "@/lib/actions/pricing";
import {
  mappingChecklist,
  missingRuleWarning,
  type ChecklistFacts,
} from "@/lib/engine/pricing/mapping/checklist";
import type { LinksScreen } from "@/lib/services/pricing/setup/links-screen";
import type { LinkInput } from "@/lib/services/pricing/setup/save-link";
import { valueOf } from "../../shared/editing/attempt";
import { cn } from "../../ui/cn";
import { Field } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { Part } from "../../ui/panel";
import { Picker } from "../../ui/picker";
import { useDebounced } from "../../ui/use-debounced";
import type { LinkForm } from "./link-form";

/** What must hold for the build to map an attribute, following the form as it is edited. */
export function Checklist({
  form,
  facts,
  isBuilt,
}: {
  form: LinkForm;
  facts: ChecklistFacts;
  isBuilt: boolean;
}): ReactNode {
  const items = mappingChecklist(form, facts);
  const warning = form.method === "mapping" && missingRuleWarning(form, facts.requestTypes);

  const built = {
    met: isBuilt,
    text: isBuilt ? "It is built, and live." : "It is not built as it stands. Save, then generate.",
  };
  const shown =
    form.method === "mapping"
      ? [...items, ...(items.every(({ met }) => met) ? [built] : [])]
      : items.slice(0, 1);

  return (
    <Part title="Mapping checklist">
      <ul className="space-y-1">
        {shown.map(({ met, text }) => (
          <li
            key={text}
            className={cn(
              "flex gap-1.5",
              !met && form.method === "mapping" && "font-medium text-warn",
            )}
          >
            {met ? <Check className="mt-0.5 text-good" /> : <X className="mt-0.5" />}
            <span>
              <span className="sr-only">{met ? "Met: " : "Not met: "}</span>
              {text}
            </span>
          </li>
        ))}
      </ul>
      {warning && <Notice tone="warn">{warning}</Notice>}
    </Part>
  );
}

interface LinkTrialProps {
  link: LinkInput;
  samples: LinksScreen["samples"];
  revision: number;
}

export function LinkTrial({ link, samples, revision }: LinkTrialProps): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const sample = samples.find(({ id }) => String(id) === chosen) ?? samples[0];
  const settled = useDebounced(link, 150);

  const { data, error } = useQuery({
    queryKey: ["link trial", settled, sample?.id, revision],
    queryFn: () => valueOf(() => tryLinkAction({ sample: sample?.id ?? 0, link: settled })),
    enabled: sample !== undefined,
    placeholderData: keepPreviousData,
    retry: false,
  });

  if (!sample) return null;

  return (
    <Part title="Try it">
      <Field label="Sample" hideLabel>
        <Picker
          value={String(sample.id)}
          options={samples.map(({ id, name }) => ({ value: String(id), label: name }))}
          onChange={setChosen}
        />
      </Field>

      <div
        role="status"
        aria-label="Result"
        className="min-h-9 rounded-md border bg-canvas px-3 py-2"
      >
        {error && <p className="text-muted">Your edits are not tried yet. {error.message}</p>}

        <dl className="grid grid-cols-2 gap-x-3 gap-y-1">
          {data?.map(({ where, value, whyNot }, index) => (
            <Fragment key={index}>
              <dt className="text-muted">{where}</dt>
              <dd className={value ? "font-medium" : "text-muted"}>
                {value ?? `No value. ${whyNot ?? ""}`}
              </dd>
            </Fragment>
          ))}
        </dl>
      </div>
    </Part>
  );
}
