"use client";

import { Printer } from "lucide-react";
import type { ReactNode } from "react";
import type { RuleBook } from "@/lib/services/changes/releases/rule-book";
import { useUrl } from "../../shared/session/use-url";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { optionsOf, Picker } from "../../ui/picker";
import { ChangesPage } from "./changes-page";

function Choices({ release, releases, entities }: RuleBook): ReactNode {
  const url = useUrl();

  const options = releases.map((number, index) => ({
    value: String(number),
    label: `Release ${number}${index === 0 ? " (live)" : ""}`,
  }));

  return (
    <>
      <Field label="Rules of" className="w-50">
        <Picker
          value={String(release ?? "draft")}
          options={[{ value: "draft", label: "The draft" }, ...options]}
          onChange={(chosen) => url.load({ release: chosen })}
        />
      </Field>

      <Field label="Entity" className="w-50">
        <Picker
          value={url.get("entity")}
          options={optionsOf(entities)}
          placeholder="All entities"
          onChange={(entity) => url.load({ entity })}
          onClear={() => url.load({ entity: undefined })}
        />
      </Field>

      <Button icon={Printer} onClick={() => print()}>
        Print
      </Button>
    </>
  );
}

export function RuleBookView(book: RuleBook): ReactNode {
  return (
    <ChangesPage toolbar={<Choices {...book} />}>
      <article className="max-w-5xl space-y-6 rounded-lg border bg-surface p-6 print:border-0 print:p-0">
        <header className="space-y-1">
          <h2 className="text-xl font-semibold tracking-tight">{book.title}</h2>
          <p>{book.note}</p>
          <p className="text-muted">
            An attribute’s rules are tried in the order given, and the first value that is found is
            used. Disabled rules are left out.
          </p>
        </header>

        {book.chapters.map(({ name, attributes }) => (
          <section key={name}>
            <h3 className="break-after-avoid pb-1 text-base font-semibold">{name}</h3>

            {attributes.map(({ name: attribute, rules }) => (
              <div
                key={attribute}
                className="grid break-inside-avoid grid-cols-[11rem_1fr] gap-x-4 border-t py-2"
              >
                <h4 className="font-medium">{attribute}</h4>

                <ol className="space-y-1.5">
                  {rules.map(({ precedence, sentence, published }) => (
                    <li key={precedence}>
                      <p>{sentence}</p>
                      <p className="text-xs text-muted">
                        Precedence {precedence}. {published}
                      </p>
                    </li>
                  ))}
                </ol>
              </div>
            ))}
          </section>
        ))}
      </article>
    </ChangesPage>
  );
}
