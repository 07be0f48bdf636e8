"use client";

import { Check, SearchX, X } from "lucide-react";
import type { ReactNode } from "react";
import { listWording } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { LineView } from "@/lib/services/pricing/requests/view-request";
import { Pager } from "../../shared/lists/pager";
import { useServerSearch } from "../../shared/session/use-url";
import { Badge } from "../../ui/badge";
import { EmptyState } from "../../ui/empty-state";
import { SearchInput } from "../../ui/input";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { Part } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";
import { Waterfall } from "../parts/waterfall";

const OUTCOMES = {
  applied: (
    <Badge tone="good" icon={Check}>
      Applied
    </Badge>
  ),
  beaten: <Badge tone="warn">Beaten</Badge>,
  notEligible: <Badge icon={X}>Not eligible</Badge>,
};

export function PriceDetails({ line }: { line: LineView }): ReactNode {
  return (
    <div className="space-y-5 p-4">
      {line.messages.map((text) => (
        <Notice key={text} tone="warn">
          {text}
        </Notice>
      ))}

      {line.waterfall.length > 0 && (
        <Part
          title="Waterfall"
          hint={`For one unit${line.priceLine ? `, from the line ${line.priceLine}` : ""}`}
        >
          <Waterfall steps={line.waterfall} />
        </Part>
      )}

      {line.formulas.map(({ name, expression, steps, result }, index) => (
        <Part
          key={index}
          title={`Step Values: ${name}`}
          hint={`${expression} gave ${result ?? "no value"}`}
        >
          <Table
            label={`Steps of ${name}`}
            columns={[
              { heading: "Step", className: "w-16" },
              { heading: "Is" },
              { heading: "Value", className: "text-right" },
            ]}
          >
            {steps.map(({ step, text, value }) => (
              <Row key={step}>
                <Cell>{step}</Cell>
                <Cell>{text}</Cell>
                <Cell className="text-right tabular-nums">{value ?? "empty"}</Cell>
              </Row>
            ))}
          </Table>
        </Part>
      ))}

      {line.related.length > 0 && (
        <Part title="Related Lines">
          {line.related.map(({ name, lines }, index) => (
            <p key={index}>
              <span className="font-medium">{name}</span> sums the volume of {listWording(lines)}.
            </p>
          ))}
        </Part>
      )}
    </div>
  );
}

export function AttributeDetails({ line }: { line: LineView }): ReactNode {
  return (
    <Table
      label="Attributes"
      columns={[
        { heading: "Attribute" },
        { heading: "Value" },
        { heading: "How it was sourced", className: "w-[42%]" },
      ]}
    >
      {line.attributes.map(({ name, contextType, value, how, href }) => (
        <Row key={name} className="align-top">
          <Cell>
            <Link href={href} className="link">
              {name}
            </Link>
            <p className="text-xs text-muted first-letter:uppercase">{contextType}</p>
          </Cell>
          <Cell className={value ? "font-medium" : "text-muted"}>{value ?? "No value"}</Cell>
          <Cell className="text-xs leading-5 text-muted">{how}</Cell>
        </Row>
      ))}
    </Table>
  );
}

export function ModifierDetails({ line: { modifiers } }: { line: LineView }): ReactNode {
  const [search, setSearch] = useServerSearch("find", "lines");

  return (
    <>
      <div className="px-4 pt-3">
        <SearchInput
          label="Why did this modifier not apply?"
          className="w-full"
          value={search}
          onChange={setSearch}
        />
      </div>

      <Table
        label="Modifiers"
        columns={[
          { heading: "Modifier" },
          { heading: "Outcome", className: "w-28" },
          { heading: "Why", className: "w-1/2" },
        ]}
      >
        {modifiers.rows.map(({ list, listName, modifier, name, outcome, text }) => (
          <Row key={`${list} ${modifier}`} className="align-top">
            <Cell>
              <Link
                href={hrefOf("/pricing/modifiers", { selected: list, modifier })}
                className="link"
              >
                {name}
              </Link>
              <p className="text-xs text-muted">{listName}</p>
            </Cell>
            <Cell>{OUTCOMES[outcome]}</Cell>
            <Cell>{text}</Cell>
          </Row>
        ))}
      </Table>

      {modifiers.total === 0 && <EmptyState icon={SearchX} title="No modifier matches" />}
      <Pager paging={modifiers} param="lines" />
    </>
  );
}
