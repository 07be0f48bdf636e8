"use server";

import { deleteItem } from "@/lib/services/draft/delete-item";
import { writeAction } from "@/app/_lib/serve-action";

export const deleteItemAction = writeAction(deleteItem);
