"use client";

import { Check, Hammer, Minus, Tags } from "lucide-react";
import { useLayoutEffect, useRef, type ReactNode } from "react";
import { CONTEXT_TYPES, type PricingContext } from "@/lib/engine/model/pricing/contexts";
import { byName } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { LinksScreen } from "@/lib/services/pricing/setup/links-screen";
import { useWords } from "../../shared/catalog/catalog-context";
import { useUrl } from "../../shared/session/use-url";
import { Page } from "../../shell/page";
import { LinkButton } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { Field } from "../../ui/field";
import { Panel } from "../../ui/panel";
import { Choice, optionsOf, Picker } from "../../ui/picker";
import { Checkbox } from "../../ui/toggles";
import { CONTEXT_TYPE_NAMES } from "../parts/attribute-options";
import { LinkEditor } from "./link-editor";
import { LinksTable } from "./links-table";

/** Shown until something is chosen, as a mapping that works explains the screen best. */
const EXAMPLE = "CUSTOMER.CLASS";

interface ContextCardProps {
  context: PricingContext;
  isAssigned: boolean;
  isSelected: boolean;
  onSelect: () => void;
}

function ContextCard({ context, isAssigned, isSelected, onSelect }: ContextCardProps): ReactNode {
  return (
    <button
      type="button"
      aria-current={isSelected || undefined}
      onClick={onSelect}
      className="rounded-md border px-2.5 py-1.5 text-left hover:bg-canvas aria-[current]:border-accent aria-[current]:bg-accent-soft"
    >
      <span className="block font-medium">
        {context.name}{" "}
        {!context.enabled && <span className="font-normal text-muted">(disabled)</span>}
      </span>
      <span className="flex items-center gap-1 text-xs text-muted">
        {isAssigned ? <Check className="size-3" /> : <Minus className="size-3" />}
        {isAssigned ? "Has linked attributes" : "No linked attributes"}
      </span>
    </button>
  );
}

export function LinksView(screen: Omit<LinksScreen, "catalog">): ReactNode {
  const { transactionEntities, transactionEntity: owner, links } = screen;
  const url = useUrl();
  const { pricing, pricingAttributes } = useWords();
  const editor = useRef<HTMLDivElement>(null);

  const selected = url.get("selected");
  const isJustOpened = !["pte", "type", "context", "linked"].some((name) => url.get(name));

  const target = pricingAttributes.get(selected ?? (isJustOpened ? EXAMPLE : ""));
  const type =
    target?.context.type ?? CONTEXT_TYPES.find((each) => each === url.get("type")) ?? "qualifier";
  const linkedOnly = url.get("linked") !== undefined;

  const isAssigned = ({ code }: PricingContext): boolean =>
    links.some(({ attribute }) => attribute.startsWith(`${code}.`));
  const contexts = pricing.contexts
    .filter((each) => each.type === type && (!linkedOnly || isAssigned(each)))
    .sort(byName);
  const context =
    target?.context ?? contexts.find(({ code }) => code === url.get("context")) ?? contexts[0];

  useLayoutEffect(() => {
    if (selected) editor.current?.scrollIntoView({ block: "nearest" });
  }, [selected]);

  const toolbar = (
    <>
      <Field label="Pricing Transaction Entity" className="w-46">
        <Picker
          value={owner?.code}
          options={optionsOf(transactionEntities)}
          onChange={(pte) => url.open({ pte, type, linked: url.get("linked") })}
        />
      </Field>
      <Field label="Context Type" className="w-38">
        <Choice
          value={type}
          options={CONTEXT_TYPE_NAMES}
          onChange={(next) => url.select({ type: next, context: undefined, selected: undefined })}
        />
      </Field>
      <Checkbox
        label="Show Linked Contexts"
        checked={linkedOnly}
        onChange={(on) => url.set({ linked: on ? 1 : undefined })}
      />

      <LinkButton icon={Hammer} href={hrefOf("/changes", { pricing: true })} className="ml-auto">
        Build Attribute Mapping Rules
      </LinkButton>
    </>
  );

  return (
    <Page title="Attribute Linking and Mapping" toolbar={toolbar}>
      <Panel title="Contexts">
        <div className="flex flex-wrap gap-2 border-b p-3 empty:hidden">
          {contexts.map((each) => (
            <ContextCard
              key={each.code}
              context={each}
              isAssigned={isAssigned(each)}
              isSelected={each.code === context?.code}
              onSelect={() => url.select({ type, context: each.code, selected: undefined })}
            />
          ))}
        </div>

        {context?.attributes.length ? (
          <LinksTable
            {...screen}
            context={context}
            selected={target?.code}
            onSelect={(code) => code !== selected && url.select({ selected: code })}
          />
        ) : (
          <EmptyState
            icon={Tags}
            title={context ? "This context has no attributes" : "No contexts to show"}
            action={<LinkButton href="/pricing/contexts">Contexts and Attributes</LinkButton>}
          />
        )}
      </Panel>

      {owner && target ? (
        <div ref={editor}>
          <LinkEditor
            key={`${owner.code} ${target.code}`}
            screen={screen}
            owner={owner}
            target={target}
            link={links.find(({ attribute }) => attribute === target.code)}
          />
        </div>
      ) : (
        <p className="px-1 text-muted">
          Select an attribute to see and change its link, and where its value comes from.
        </p>
      )}
    </Page>
  );
}
