import { currentCaller } from "@/lib/actions/current-caller";
import type { Caller } from "@/lib/services/core/service";

export interface PageProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export type PageParams = Record<string, string | undefined>;

/** Who asks for a page, and its parameters. Of one that is repeated, the first counts. */
export async function pageRequest({
  searchParams,
}: PageProps): Promise<{ caller: Caller; params: PageParams }> {
  const entries = Object.entries(await searchParams).map(
    ([name, value]) => [name, [value].flat()[0]] as const,
  );
  return { params: Object.fromEntries(entries), caller: await currentCaller() };
}
