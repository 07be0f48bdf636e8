"use client";

import { CalendarPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { bookInquiryAction } from "@/lib/actions/promising";
import { describeQuantity } from "@/lib/engine/model/promising/wording";
import { countWording, describeDay } from "@/lib/engine/model/wording";
import type { InquiryAnswer } from "@/lib/services/promising/inquiry/run-inquiry";
import { TextField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";
import { useUrl } from "../../shared/session/use-url";
import { EditButton, useMay } from "../../shared/session/visitor";
import { cn } from "../../ui/cn";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../ui/table";
import { Verdict } from "../verdict";
import { LineDetails } from "./line-details";
import type { InquirySession } from "./use-inquiry";

const COLUMNS = [
  { heading: "Line", className: "w-12" },
  { heading: "Answer", className: "w-30" },
  { heading: "Item" },
  { heading: "Ships", className: "w-26" },
  { heading: "Arrives", className: "w-28" },
];

interface AnswersProps {
  session: InquirySession;
  answer: InquiryAnswer;
}

/** It books what was on the screen when it opened, whatever has been fetched since. */
function BookDialog({
  session,
  answer,
  onClose,
}: AnswersProps & { onClose: () => void }): ReactNode {
  const [lines] = useState(answer.lines.map((line) => line.answer));
  const inquiry = { ...session.form, lines: session.form.lines.slice(0, lines.length) };
  const shown = lines.map(({ ship_date, arrival_date }) => ({
    shipDate: ship_date,
    arrivalDate: arrival_date,
  }));

  function close(): void {
    session.refresh();
    onClose();
  }

  const editor = useEditor({
    stored: { order: "" },
    save: ({ order }) => bookInquiryAction({ inquiry, order, shown }),
    onSaved: close,
    savedText: "Booked. The answer now shows what a further order would get.",
  });

  return (
    <EditorDialog
      editor={editor}
      title={`Book ${countWording(lines.length, "line")}`}
      description="Stock and capacity are held for these lines from now on, on the dates shown."
      submitText="Book"
      onClose={close}
    >
      {lines.some(({ error_code }) => error_code === 53) && (
        <Notice tone="warn">If you book, you accept a later date than was requested.</Notice>
      )}
      <TextField of={editor} name="order" label="Order Number" />
    </EditorDialog>
  );
}

function whyNotBookable({ session, answer }: AnswersProps): string | undefined {
  if (session.setup === "draft") return "Switch to Live to book.";
  if (answer.lines.some((line) => !line.answer.ship_date))
    return "To book, every line needs a date.";

  const isSetLate = answer.lines.some(
    ({ answer: { error_code, group_arrival_date } }) =>
      group_arrival_date && [19, 53].includes(error_code),
  );
  return isSetLate ? "To book the set, give each line a later acceptable date." : undefined;
}

export function Answers({ session, answer }: AnswersProps): ReactNode {
  const url = useUrl();
  const mayBook = useMay("commit");
  const [isBooking, setBooking] = useState(false);

  // Until a line is chosen, the first that is held back is the one to look at.
  const chosen = url.get("line");
  const selected = Math.max(
    0,
    answer.lines.findIndex(
      (line, index) =>
        line.pegging && (chosen ? String(index) === chosen : line.answer.constraints?.length),
    ),
  );
  const details = answer.lines[selected];
  const obstacle = whyNotBookable({ session, answer });

  return (
    <>
      <Panel
        title="Answer"
        actions={
          <>
            {mayBook && <p className="pr-1 text-xs text-muted">{obstacle}</p>}
            <EditButton
              needs="commit"
              icon={CalendarPlus}
              disabled={obstacle !== undefined || !session.isCurrent}
              onClick={() => setBooking(true)}
            >
              Book
            </EditButton>
          </>
        }
      >
        <Table label="Answer" columns={COLUMNS}>
          {answer.lines.map(({ answer: line, pegging }, index) => {
            const title = `${describeQuantity(line.quantity_ordered)} × ${line.inventory_item_name}`;

            return (
              <Row
                key={index}
                className={cn(
                  "align-top *:pt-2",
                  answer.lines.length > 1 && index === selected && "bg-accent-soft",
                )}
              >
                <Cell className="tabular-nums">{index + 1}</Cell>
                <Cell>
                  <Verdict code={line.error_code} />
                </Cell>
                <Cell className="pt-1.5!">
                  {pegging && answer.lines.length > 1 ? (
                    <RowButton onClick={() => url.set({ line: index })}>{title}</RowButton>
                  ) : (
                    <p className="leading-6 font-medium">{title}</p>
                  )}
                  <p>{line.message}</p>
                </Cell>
                {[line.ship_date, line.arrival_date].map((date, column) => (
                  <Cell key={column} className="font-medium tabular-nums">
                    {date && describeDay(date)}
                  </Cell>
                ))}
              </Row>
            );
          })}
        </Table>

        {answer.log.length > 0 && (
          <Notice className="m-4 mt-2">
            <p className="font-medium">From the hooks</p>
            {answer.log.map((text, index) => (
              <p key={index}>{text}</p>
            ))}
          </Notice>
        )}
      </Panel>

      {details && <LineDetails line={details} number={selected + 1} />}
      {isBooking && (
        <BookDialog session={session} answer={answer} onClose={() => setBooking(false)} />
      )}
    </>
  );
}
