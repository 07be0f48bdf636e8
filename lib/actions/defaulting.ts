"use server";

import { deleteSequence } from "@/lib/services/data/sequences/delete-sequence";
import { saveSequence } from "@/lib/services/data/sequences/save-sequence";
import { setSequence } from "@/lib/services/defaulting/attributes";
import { saveCondition } from "@/lib/services/defaulting/conditions";
import { saveDependency } from "@/lib/services/defaulting/dependencies";
import { saveFunction } from "@/lib/services/defaulting/functions";
import { saveLookupTable } from "@/lib/services/defaulting/lookup-tables";
import { saveProfile } from "@/lib/services/defaulting/profiles";
import { reorderRules } from "@/lib/services/defaulting/rules/reorder-rules";
import { saveRule } from "@/lib/services/defaulting/rules/save-rule";
import { tryRules } from "@/lib/services/defaulting/rules/try-rules";
import { testFunction } from "@/lib/services/defaulting/test-function";
import { readAction, writeAction } from "./serve-action";

export const setSequenceAction = writeAction(setSequence);

export const saveConditionAction = writeAction(saveCondition);

export const reorderRulesAction = writeAction(reorderRules);
export const saveRuleAction = writeAction(saveRule);
export const tryRulesAction = readAction(tryRules);

export const saveDependencyAction = writeAction(saveDependency);

export const saveLookupTableAction = writeAction(saveLookupTable);

export const saveFunctionAction = writeAction(saveFunction);
export const testFunctionAction = readAction(testFunction);
export const deleteSequenceAction = writeAction(deleteSequence);
export const saveSequenceAction = writeAction(saveSequence);

export const saveProfileAction = writeAction(saveProfile);
