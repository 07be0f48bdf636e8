"use client";

import { CalendarCheck, CalendarClock, CalendarX } from "lucide-react";
import { useState, type ReactNode } from "react";
import { rescheduleBookingAction, unscheduleBookingAction } from "@/lib/actions/promising";
import { describeDay } from "@/lib/engine/model/wording";
import type { Page } from "@/lib/services/core/paging";
import type { BookingRow } from "@/lib/services/promising/bookings/queries";
import { NumberField, TextField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";
import { Pager } from "../../shared/lists/pager";
import { useServerSearch } from "../../shared/session/use-url";
import { Editing } from "../../shared/session/visitor";
import { EmptyState } from "../../ui/empty-state";
import { TWO } from "../../ui/field";
import { SearchInput } from "../../ui/input";
import { Link } from "../../ui/link";
import { Menu } from "../../ui/menu";
import { Panel } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";

const COLUMNS = [
  { heading: "Order Line", className: "w-28" },
  { heading: "Booked" },
  { heading: "From and To", className: "w-[26%]" },
  { heading: "Ships", className: "w-26" },
  { heading: "Arrives", className: "w-26" },
  { heading: "Actions", hidden: true, className: "w-12" },
];

interface BookingDialogProps {
  booking: BookingRow;
  onClose: () => void;
}

function RescheduleDialog({ booking, onClose }: BookingDialogProps): ReactNode {
  const { identifier, quantity, shipDate, arrivalDate, isArrival, isInSet } = booking;

  const editor = useEditor<{ quantity: number; date: string; latest?: string }, unknown>({
    stored: { quantity, date: isArrival ? arrivalDate : shipDate },
    version: booking.version,
    save: (form, version) => rescheduleBookingAction({ ...form, identifier, version }),
    onSaved: onClose,
    savedText: `Rescheduled ${identifier}.`,
  });

  return (
    <EditorDialog
      editor={editor}
      title={`Reschedule ${identifier}`}
      description={`It ships on ${describeDay(shipDate)}. ${isInSet ? "Its whole set moves with it. " : ""}If the new date cannot be promised, the old one stays.`}
      submitText="Reschedule"
      onClose={onClose}
    >
      <div className={TWO}>
        <TextField
          of={editor}
          name="date"
          type="date"
          label={isArrival ? "Requested Arrival Date" : "Requested Ship Date"}
        />
        <TextField
          of={editor}
          name="latest"
          type="date"
          label="Latest Acceptable Date (optional)"
        />
        <NumberField of={editor} name="quantity" label="Quantity" />
      </div>
    </EditorDialog>
  );
}

function UnscheduleDialog({
  booking: { identifier, version, title },
  onClose,
}: BookingDialogProps): ReactNode {
  const editor = useEditor({
    stored: {},
    version,
    save: (_, over) => unscheduleBookingAction({ identifier, version: over }),
    onSaved: onClose,
    savedText: `Unscheduled ${identifier}.`,
  });

  return (
    <EditorDialog
      editor={editor}
      title={`Unschedule ${identifier}?`}
      submitText="Unschedule"
      onClose={onClose}
    >
      <p>{title}. Its stock and capacity are free for other orders at once.</p>
    </EditorDialog>
  );
}

export function Bookings({ bookings }: { bookings: Page<BookingRow> }): ReactNode {
  const [search, setSearch] = useServerSearch("search", "page");
  const [opened, setOpened] = useState<{ Dialog: typeof RescheduleDialog; booking: BookingRow }>();

  return (
    <Panel
      title="Bookings"
      actions={<SearchInput label="Search" value={search} onChange={setSearch} />}
    >
      {bookings.total === 0 ? (
        <EmptyState
          icon={CalendarCheck}
          title={search ? "No booking matches" : "Nothing is booked"}
        >
          Order systems book through the API. You can book from an{" "}
          <Link href="/availability" className="link underline">
            inquiry
          </Link>
          .
        </EmptyState>
      ) : (
        <Table label="Bookings" columns={COLUMNS}>
          {bookings.rows.map((booking) => (
            <Row key={booking.identifier} className="align-top">
              <Cell className="font-medium">{booking.identifier}</Cell>
              <Cell>
                {booking.title}
                <p className="text-xs text-muted">{booking.notes.join(" ")}</p>
              </Cell>
              <Cell>
                {booking.warehouse}
                <p className="text-xs text-muted">{booking.shipTo}</p>
              </Cell>
              <Cell className="tabular-nums">{describeDay(booking.shipDate)}</Cell>
              <Cell className="tabular-nums">{describeDay(booking.arrivalDate)}</Cell>
              <Cell>
                <Editing needs="commit">
                  <Menu
                    label={`Actions for ${booking.identifier}`}
                    items={[
                      {
                        label: "Reschedule",
                        icon: CalendarClock,
                        onSelect: () => setOpened({ Dialog: RescheduleDialog, booking }),
                      },
                      {
                        label: "Unschedule",
                        icon: CalendarX,
                        onSelect: () => setOpened({ Dialog: UnscheduleDialog, booking }),
                      },
                    ]}
                  />
                </Editing>
              </Cell>
            </Row>
          ))}
        </Table>
      )}

      <Pager paging={bookings} />
      {opened && <opened.Dialog booking={opened.booking} onClose={() => setOpened(undefined)} />}
    </Panel>
  );
}
