"use server";

import { saveFunction } from "@/lib/services/functions/save-function";
import { testFunction } from "@/lib/services/functions/test-function";
import { deleteSequence } from "@/lib/services/sequences/delete-sequence";
import { saveSequence } from "@/lib/services/sequences/save-sequence";
import { readAction, writeAction } from "@/app/_lib/serve-action";

export const saveFunctionAction = writeAction(saveFunction);
export const testFunctionAction = readAction(testFunction);
export const deleteSequenceAction = writeAction(deleteSequence);
export const saveSequenceAction = writeAction(saveSequence);
