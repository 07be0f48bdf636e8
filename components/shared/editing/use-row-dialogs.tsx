"use client";

import { Copy, Pencil, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Menu } from "../../ui/menu";
import { Editing } from "../session/visitor";

/** What a dialog opens on: `row` to edit it, `original` to copy it, or neither for a new one. */
export interface Opened<Row> {
  row?: Row;
  original?: Row;
}

interface RowDialogs<Row> {
  opened?: Opened<Row>;
  deleting?: Row;
  open: (opened: Opened<Row>) => void;
  close: () => void;
  menu: (row: Row, name: string, options?: { canDelete?: boolean }) => ReactNode;
}

/** For a table whose rows are edited in a dialog. */
export function useRowDialogs<Row>(): RowDialogs<Row> {
  const [state, setState] = useState<Pick<RowDialogs<Row>, "opened" | "deleting">>({});
  const open = (opened: Opened<Row>): void => setState({ opened });

  return {
    ...state,
    open,
    close: () => setState({}),

    menu: (row, name, { canDelete = true } = {}) => (
      <Editing>
        <Menu
          label={`Actions for ${name}`}
          items={[
            { label: "Edit", icon: Pencil, onSelect: () => open({ row }) },
            { label: "Copy", icon: Copy, onSelect: () => open({ original: row }) },
            canDelete && {
              label: "Delete",
              icon: Trash2,
              onSelect: () => setState({ deleting: row }),
            },
          ]}
        />
      </Editing>
    ),
  };
}
