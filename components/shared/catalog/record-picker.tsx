"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { matchesSearch } from "@/lib/engine/model/search";
import type { RecordMatches } from "@/lib/services/data/records/search-records";
import { OptionList, type Option } from "../../ui/option-list";
import { PickerShell, type PickerLook } from "../../ui/picker";
import { fetchJson } from "../session/fetch-json";
import { useWords } from "./catalog-context";

interface RecordListProps {
  object: string;
  value: string | null;
  /** The customer whose own sites, contacts and agreements come first. */
  customer?: string;
  onSelect: (option: Option) => void;
}

function RecordList({ object, value, customer, onSelect }: RecordListProps): ReactNode {
  const [search, setSearch] = useState("");

  const { data, isError, isPlaceholderData, isPending } = useQuery({
    queryKey: ["records", object, search, customer],
    queryFn: ({ signal }) =>
      fetchJson<RecordMatches>("/api/ui/records", { object, search, customer }, signal),
    placeholderData: keepPreviousData,
  });

  // Until the answer comes, Enter must not pick a record that the search has ruled out.
  const records = (data?.records ?? []).filter(
    ({ key, name }) => !isPlaceholderData || matchesSearch(search, name, key),
  );
  const isGrouped = records.some((record) => record.ofCustomer);

  function status(): string | undefined {
    if (isError) return "The records could not be loaded.";
    if (isPending || (isPlaceholderData && records.length === 0)) return "Searching…";
    return data?.more ? "Type to find more." : undefined;
  }

  return (
    <OptionList
      options={records.map(({ key, name, ofCustomer }) => ({
        value: key,
        label: name,
        group: isGrouped ? (ofCustomer ? "This customer" : "Others") : undefined,
      }))}
      selected={value === null ? [] : [value]}
      status={status()}
      emptyText="There are no records yet. Add or import them on the Data screen."
      onSearch={setSearch}
      onSelect={onSelect}
    />
  );
}

interface RecordPickerProps extends PickerLook, Omit<RecordListProps, "onSelect"> {
  /** The record's name, where the screen already has it. */
  text?: string;
  onChange: (key: string | null) => void;
}

/** Chooses a record by name. The server searches, so the number of records does not matter. */
export function RecordPicker({
  object,
  value,
  customer,
  text,
  onChange,
  ...look
}: RecordPickerProps): ReactNode {
  const { recordName, rememberName } = useWords();
  const name = value === null ? undefined : text || (recordName(object, value) ?? value);

  return (
    <PickerShell {...look} text={name} onClear={() => onChange(null)}>
      {(close) => (
        <RecordList
          object={object}
          value={value}
          customer={customer}
          onSelect={(option) => {
            close();
            rememberName(object, option.value, option.label);
            onChange(option.value);
          }}
        />
      )}
    </PickerShell>
  );
}
