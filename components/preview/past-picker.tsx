"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { matchesSearch } from "@/lib/engine/model/search";
import type { PastMatches } from "@/lib/services/evaluation/past/past-documents";
import { fetchJson } from "../shared/session/fetch-json";
import { OptionList } from "../ui/option-list";
import { PickerShell } from "../ui/picker";

function PastList({ onSelect }: { onSelect: (id: string) => void }): ReactNode {
  const [search, setSearch] = useState("");

  const { data, isError, isPlaceholderData, isPending } = useQuery({
    queryKey: ["past documents", search],
    queryFn: ({ signal }) => fetchJson<PastMatches>("/api/ui/past-documents", { search }, signal),
    placeholderData: keepPreviousData,
  });

  // Until the answer comes, Enter must not pick a document that the search has ruled out.
  const documents = (data?.documents ?? []).filter(
    ({ name }) => !isPlaceholderData || matchesSearch(search, name),
  );

  function status(): string | undefined {
    if (isError) return "The past orders could not be loaded.";
    if (isPending || (isPlaceholderData && documents.length === 0)) return "Searching…";
    return data?.more ? "Type a number to find more." : undefined;
  }

  return (
    <OptionList
      options={documents.map(({ id, name }) => ({ value: String(id), label: name }))}
      selected={[]}
      status={status()}
      emptyText="There are no past orders yet. Import them on the Data screen."
      onSearch={setSearch}
      onSelect={({ value }) => onSelect(value)}
    />
  );
}

/** Finds a past order or quote by its number. */
export function PastPicker({
  name,
  onChange,
}: {
  name?: string;
  onChange: (id: string) => void;
}): ReactNode {
  return (
    <PickerShell text={name} placeholder="Find by number">
      {(close) => (
        <PastList
          onSelect={(id) => {
            close();
            onChange(id);
          }}
        />
      )}
    </PickerShell>
  );
}
