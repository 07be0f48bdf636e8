"use client";

import { ReceiptText, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { savePriceListAction } from "@/lib/actions/pricing";
import { currencyDecimals } from "@/lib/engine/model/currencies";
import { TERM_NAMES, TERMS, type PriceList } from "@/lib/engine/model/pricing/price-lists";
import type { PriceListsScreen } from "@/lib/services/pricing/setup/queries";
import { useWords } from "../../shared/catalog/catalog-context";
import { partOf } from "../../shared/editing/binding";
import { NumberField } from "../../shared/editing/bound-fields";
import { MasterDetail } from "../../shared/editing/master-detail";
import { CodesField, RecordField } from "../../shared/editing/picked-fields";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { importHref } from "../../shared/file-links";
import { WhereRecordIsUsed } from "../../shared/records/record-uses";
import { useMay } from "../../shared/session/visitor";
import { Page } from "../../shell/page";
import { LinkButton } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { blankList, Folded, ListFields } from "../parts/list-fields";
import { beforeListPrice } from "./price-line-dialog";
import { PriceLines } from "./price-lines";

type PriceListForm = Omit<PriceList, "code" | "sample" | "lines">;

export function ListsView({ priceLists, revision }: PriceListsScreen): ReactNode {
  const { sourceSystem } = useWords().pricing;
  const selection = useSelection(
    priceLists,
    (each) => each.code,
    priceLists.find(({ code }) => code === "CORPORATE") ?? priceLists[0],
  );
  const { row, original } = selection;

  const editor = useNamedEditor<PriceListForm>(selection, {
    blank: {
      ...blankList(sourceSystem),
      currency: "",
      decimals: undefined,
      secondary: [],
      terms: {},
    },
    save: (input) => savePriceListAction({ ...input, copyOf: original?.code }),
  });

  const { form, change } = editor;
  const mayEdit = useMay();

  const uses = (fate?: "deleted" | "inactive"): ReactNode =>
    row && (
      <WhereRecordIsUsed
        record={{ object: "PRICE_LIST", key: row.code }}
        name={row.name}
        fate={fate}
      />
    );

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
        consequence="Its lines go with it. It leaves the draft now, and the live release when you next generate."
        beforeDelete={uses("deleted")}
        below={row && <PriceLines key={row.code} list={row} revision={revision} />}
        editor={editor}
      >
        {original && <Notice>The copy will start with all the lines of {original.name}.</Notice>}

        <Folded
          key={selection.subject}
          isOpen={!row || editor.isDirty}
          summary={row?.sentence ?? "Its lines can be added once it is saved."}
        >
          <ListFields editor={editor} suits={beforeListPrice}>
            <RecordField
              of={editor}
              name="currency"
              label="Currency"
              object="CURRENCY"
              onClear={() => change({ currency: "" })}
            />

            <NumberField
              of={editor}
              name="decimals"
              label="Round to Decimals"
              none={`${currencyDecimals(form.currency)}, as the currency`}
            />

            <CodesField
              of={editor}
              name="secondary"
              label="Secondary Lists"
              items={priceLists.filter((each) => each !== row)}
              none="Add a list to try next"
              className="col-span-2"
            />

            {TERMS.map((term) => (
              <RecordField
                key={term}
                of={partOf(editor, "terms")}
                name={term}
                label={TERM_NAMES[term]}
                object={term}
                none="None"
              />
            ))}
          </ListFields>

          {uses(form.active ? undefined : "inactive")}
        </Folded>
      </MasterDetail>
    </Page>
  );
}
