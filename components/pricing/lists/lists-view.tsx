"use client";

import { ReceiptText, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { savePriceListAction } from "@/lib/actions/pricing";
import { currencyDecimals } from "@/lib/engine/model/currencies";
import { TERM_NAMES, TERMS, type PriceList } from "@/lib/engine/model/pricing/price-lists";
import type { PriceListsScreen } from "@/lib/services/pricing/setup/queries";
import { useWords } from "../../shared/catalog/catalog-context";
import { RecordPicker } from "../../shared/catalog/record-picker";
import { CodeListInput } from "../../shared/editing/code-list-input";
import { EditorForm } from "../../shared/editing/editor-form";
import { MasterDetail } from "../../shared/editing/master-detail";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { WhereUsed } from "../../shared/editing/uses-list";
import { importHref } from "../../shared/file-links";
import { useMay } from "../../shared/session/visitor";
import { Page } from "../../shell/page";
import { LinkButton } from "../../ui/button";
import { Field } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { FormNumberInput } from "../../ui/number-input";
import { blankList, Folded, ListFields, listFormOf, type ListForm } from "../parts/list-fields";
import { beforeListPrice } from "./price-line-dialog";
import { PriceLines } from "./price-lines";

type PriceListForm = ListForm & Pick<PriceList, "currency" | "decimals" | "secondary" | "terms">;

function formOf(list: PriceListForm): PriceListForm {
  const { currency, decimals, secondary, terms } = list;
  return { ...listFormOf(list), currency, decimals, secondary, terms };
}

export function ListsView({ priceLists, revision }: PriceListsScreen): ReactNode {
  const { sourceSystem } = useWords().pricing;
  const selection = useSelection(
    priceLists,
    (each) => each.code,
    priceLists.find(({ code }) => code === "CORPORATE") ?? priceLists[0],
  );
  const { row, original } = selection;

  const editor = useNamedEditor<PriceListForm>(selection, {
    blank: { ...blankList(sourceSystem), currency: "", secondary: [], terms: {} },
    formOf,
    save: (input) => savePriceListAction({ ...input, copyOf: original?.code }),
  });

  const { form, change, errorAt } = editor;
  const mayEdit = useMay();

  return (
    <Page title="Price Lists">
      <MasterDetail
        title="Lists"
        noun="price list"
        empty={{
          icon: ReceiptText,
          hint: "A price list gives each item its price in one currency. Importing price lines makes their lists too.",
          actions: mayEdit && (
            <LinkButton icon={Upload} href={importHref("price-lines")}>
              Import
            </LinkButton>
          ),
        }}
        rows={priceLists}
        selection={selection}
        summaryOf={({ currency, active, description }) =>
          [currency, !active && "not active", description].filter(Boolean).join(" · ")
        }
        consequence="Its lines go with it. A customer or site that still names it will get no price list. To keep it for later, make it inactive instead."
        below={row && <PriceLines key={row.code} list={row} revision={revision} />}
      >
        <EditorForm editor={editor} onCancel={() => selection.settle()}>
          {original && <Notice>The copy will start with all the lines of {original.name}.</Notice>}

          <Folded
            key={selection.subject}
            isOpen={!row || editor.isDirty}
            summary={row?.sentence ?? "Its lines can be added once it is saved."}
          >
            <ListFields editor={editor} suits={beforeListPrice}>
              <Field label="Currency" error={errorAt("currency")}>
                <RecordPicker
                  object="CURRENCY"
                  value={form.currency || null}
                  onChange={(currency) => change({ currency: currency ?? "" })}
                />
              </Field>

              <Field label="Round to Decimals" error={errorAt("decimals")}>
                <FormNumberInput
                  value={form.decimals}
                  placeholder={`${currencyDecimals(form.currency)}, as the currency`}
                  onChange={(decimals) => change({ decimals })}
                  onClear={() => change({ decimals: undefined })}
                />
              </Field>

              <Field label="Secondary Lists" error={errorAt("secondary")} className="col-span-2">
                <CodeListInput
                  codes={form.secondary}
                  items={priceLists.filter((each) => each !== row)}
                  placeholder="Add a list to try next"
                  onChange={(secondary) => change({ secondary })}
                />
              </Field>

              {TERMS.map((term) => (
                <Field key={term} label={TERM_NAMES[term]}>
                  <RecordPicker
                    object={term}
                    value={form.terms[term] ?? null}
                    placeholder="None"
                    onChange={(key) =>
                      change({ terms: { ...form.terms, [term]: key ?? undefined } })
                    }
                  />
                </Field>
              ))}
            </ListFields>

            {row && <WhereUsed uses={row.uses}>No rule or other list names it.</WhereUsed>}
          </Folded>
        </EditorForm>
      </MasterDetail>
    </Page>
  );
}
