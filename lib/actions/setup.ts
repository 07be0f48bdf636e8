"use server";

import { applyFix } from "@/lib/services/changes/checks/apply-fix";
import { deleteItem } from "@/lib/services/setup/delete-item";
import { writeAction } from "./serve-action";

export const deleteItemAction = writeAction(deleteItem);
export const applyFixAction = writeAction(applyFix);
