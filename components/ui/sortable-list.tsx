"use client";

import {
  closestCenter,
  DndContext,
  PointerSensor,
  useSensor,
  useSensors,
  type DragEndEvent,
} from "@dnd-kit/core";
import { restrictToVerticalAxis } from "@dnd-kit/modifiers";
import {
  arrayMove,
  SortableContext,
  useSortable,
  verticalListSortingStrategy,
} from "@dnd-kit/sortable";
import { CSS } from "@dnd-kit/utilities";
import { GripVertical } from "lucide-react";
import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { IconButton } from "./button";
import { cn } from "./cn";
import { useReadOnly } from "./read-only";

const STEPS: Record<string, number | undefined> = { ArrowUp: -1, ArrowDown: 1 };

interface SortableRowProps {
  id: string;
  name: string;
  disabled: boolean;
  className?: string;
  onStep: (step: number) => void;
  children: ReactNode;
}

function SortableRow({
  id,
  name,
  disabled,
  className,
  onStep,
  children,
}: SortableRowProps): ReactNode {
  const { attributes, listeners, setNodeRef, transform, transition, isDragging } = useSortable({
    id,
    disabled,
  });

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;

    event.preventDefault();
    onStep(step);
  }

  return (
    <li
      ref={setNodeRef}
      style={{ transform: CSS.Translate.toString(transform), transition }}
      className={cn(
        "relative flex items-start bg-surface",
        className,
        isDragging && "z-10 shadow-float",
        useReadOnly() && "px-4",
      )}
    >
      <IconButton
        {...attributes}
        {...listeners}
        label={`Reorder ${name}`}
        title="Drag, or press the up and down arrows"
        icon={GripVertical}
        disabled={disabled}
        onKeyDown={onKeyDown}
        className="w-6 cursor-grab! touch-none"
      />
      {children}
    </li>
  );
}

interface SortableListProps<Item> {
  label: string;
  items: Item[];
  idOf: (item: Item) => string;
  nameOf: (item: Item, index: number) => string;
  disabled?: boolean;
  rowClassName?: (item: Item) => string;
  onReorder: (items: Item[]) => void;
  children: (item: Item, index: number) => ReactNode;
}

/** Rows that move by dragging their handle, or by the arrow keys while it has the focus. */
export function SortableList<Item>(props: SortableListProps<Item>): ReactNode {
  const { label, items, idOf, nameOf, disabled = false, rowClassName, onReorder, children } = props;
  const [announcement, setAnnouncement] = useState("");
  const sensors = useSensors(useSensor(PointerSensor, { activationConstraint: { distance: 3 } }));
  const ids = items.map(idOf);

  function move(from: number, to: number): void {
    if (from === to || to < 0 || to >= items.length) return;

    setAnnouncement(`Moved to position ${to + 1} of ${items.length}.`);
    onReorder(arrayMove(items, from, to));
  }

  function onDragEnd({ active, over }: DragEndEvent): void {
    if (over) move(ids.indexOf(String(active.id)), ids.indexOf(String(over.id)));
  }

  const silent = (): undefined => undefined;

  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      collisionDetection={closestCenter}
      modifiers={[restrictToVerticalAxis]}
      onDragEnd={onDragEnd}
      accessibility={{
        screenReaderInstructions: { draggable: "Press the up or down arrow to move this row." },
        // Its own announcements would read out the rows' ids.
        announcements: {
          onDragStart: silent,
          onDragOver: silent,
          onDragEnd: silent,
          onDragCancel: silent,
        },
      }}
    >
      <SortableContext items={ids} strategy={verticalListSortingStrategy}>
        <ol aria-label={label} className="divide-y">
          {items.map((item, index) => (
            <SortableRow
              key={idOf(item)}
              id={idOf(item)}
              name={nameOf(item, index)}
              disabled={disabled || items.length < 2}
              className={rowClassName?.(item)}
              onStep={(step) => move(index, index + step)}
            >
              {children(item, index)}
            </SortableRow>
          ))}
        </ol>
      </SortableContext>

      <p aria-live="polite" className="sr-only">
        {announcement}
      </p>
    </DndContext>
  );
}
