"use server";

import { saveCondition } from "@/lib/services/conditions/save-condition";
import { writeAction } from "@/app/_lib/serve-action";

export const saveConditionAction = writeAction(saveCondition);
