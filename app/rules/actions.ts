"use server";

import { reorderRules } from "@/lib/services/rules/reorder-rules";
import { saveRule } from "@/lib/services/rules/save-rule";
import { tryRules } from "@/lib/services/rules/try-rules";
import { readAction, writeAction } from "@/app/_lib/serve-action";

export const reorderRulesAction = writeAction(reorderRules);
export const saveRuleAction = writeAction(saveRule);
export const tryRulesAction = readAction(tryRules);
