"use server";

import { writeAction } from "@/app/_lib/serve-action";
import { saveLookupTable } from "@/lib/services/lookup-tables/save-lookup-table";

export const saveLookupTableAction = writeAction(saveLookupTable);
