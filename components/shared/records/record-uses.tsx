"use client";

import { useQuery } from "@tanstack/react-query";
import { Replace } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { RecordUses } from "@/lib/services/data/records/record-uses";
import type { RecordAddress } from "@/lib/services/setup/record-mentions";
import { Notice } from "../../ui/notice";
import { Part } from "../../ui/panel";
import { Skeleton } from "../../ui/skeleton";
import { UsesList } from "../editing/uses-list";
import { fetchJson } from "../session/fetch-json";
import { EditButton } from "../session/visitor";
import { ReplaceDialog } from "./replace-dialog";

const PLACES = { data: "By other records", draft: "In the draft", live: "In the live release" };

interface RecordUsesProps {
  record: RecordAddress;
  name: string;
  /** Whether it is about to be deleted, or is or is about to be inactive. */
  fate?: "deleted" | "inactive";
}

/** Where a record is used, what retiring it will do, and the way to put another in its place. */
export function WhereRecordIsUsed({ record, name, fate }: RecordUsesProps): ReactNode {
  const [isReplacing, setReplacing] = useState(false);

  const { data, isError, isFetching, refetch } = useQuery({
    queryKey: ["record uses", record],
    queryFn: ({ signal }) => fetchJson<RecordUses>("/api/ui/record-uses", record, signal),
    gcTime: 0,
  });

  if (isError) return <Notice tone="bad">Its uses could not be loaded.</Notice>;
  if (!data) return <Skeleton className="h-12" />;

  const places = (["data", "draft", "live"] as const).filter((place) => data[place].length > 0);

  return (
    <div aria-busy={isFetching} className="space-y-4">
      {fate && data.effect && (
        <Notice tone="warn">
          {data.effect} {fate === "deleted" && "Deleting it does the same."} Replace it first
          {data.live.length > 0 && ", and generate"}.
        </Notice>
      )}

      <Part title="Where used">
        {data.draft.length + data.data.length > 0 && (
          <EditButton icon={Replace} onClick={() => setReplacing(true)}>
            Replace with…
          </EditButton>
        )}

        {places.length === 0 && <p className="text-muted">No setup and no other record uses it.</p>}

        {places.map((place) => (
          <section key={place} aria-label={PLACES[place]} className="space-y-1">
            <h4 className="text-xs font-medium text-muted">{PLACES[place]}</h4>
            <UsesList uses={data[place]} />
          </section>
        ))}
      </Part>

      {isReplacing && (
        <ReplaceDialog
          record={record}
          name={name}
          onClose={() => {
            setReplacing(false);
            void refetch();
          }}
        />
      )}
    </div>
  );
}
