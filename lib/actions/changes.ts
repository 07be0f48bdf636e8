"use server";

import {
  acceptSuggestion,
  dismissSuggestion,
} from "@/lib/services/changes/history/accept-suggestion";
import { compareOne } from "@/lib/services/changes/impact/replay-documents";
import { approveChanges } from "@/lib/services/changes/releases/approvals";
import { discardChanges } from "@/lib/services/changes/releases/discard-changes";
import { generateRelease } from "@/lib/services/changes/releases/generate-release";
import { handingOver } from "@/lib/services/changes/releases/hand-over";
import { approveRestore, restoreRelease } from "@/lib/services/changes/releases/restore-release";
import {
  acceptScenario,
  deleteScenario,
  renameScenario,
  saveScenario,
} from "@/lib/services/changes/scenarios/save-scenario";
import { deleteRecordedCalls, saveRecording } from "@/lib/services/evaluation/calls/recording";
import { saveEnteredAttributes } from "@/lib/services/evaluation/past/entered-attributes";
import { readAction, writeAction } from "./serve-action";

export const generateReleaseAction = writeAction(handingOver(generateRelease));
export const discardChangesAction = writeAction(discardChanges);
export const restoreReleaseAction = writeAction(handingOver(restoreRelease));
export const acceptSuggestionAction = writeAction(acceptSuggestion);
export const dismissSuggestionAction = writeAction(dismissSuggestion);
export const compareOneAction = readAction(compareOne);
export const saveRecordingAction = writeAction(saveRecording);
export const saveEnteredAttributesAction = writeAction(saveEnteredAttributes);
export const deleteRecordedCallsAction = writeAction(deleteRecordedCalls);
export const approveChangesAction = writeAction(approveChanges);
export const approveRestoreAction = writeAction(approveRestore);

export const saveScenarioAction = writeAction(saveScenario);
export const renameScenarioAction = writeAction(renameScenario);
export const acceptScenarioAction = writeAction(acceptScenario);
export const deleteScenarioAction = writeAction(deleteScenario);
