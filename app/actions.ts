"use server";

import { applyFix } from "@/lib/services/checks/apply-fix";
import { deleteItem } from "@/lib/services/draft/delete-item";
import { writeAction } from "@/app/_lib/serve-action";

export const deleteItemAction = writeAction(deleteItem);
export const applyFixAction = writeAction(applyFix);
