"use server";

import { readAction, writeAction } from "@/app/_lib/serve-action";
import { deleteRecordedCalls, saveRecording } from "@/lib/services/calls/recording";
import { compareOne } from "@/lib/services/impact/replay-documents";
import { approveChanges } from "@/lib/services/releases/approvals";
import { discardChanges } from "@/lib/services/releases/discard-changes";
import { generateRelease } from "@/lib/services/releases/generate-release";
import { approveRestore, restoreRelease } from "@/lib/services/releases/restore-release";

export const generateReleaseAction = writeAction(generateRelease);
export const discardChangesAction = writeAction(discardChanges);
export const restoreReleaseAction = writeAction(restoreRelease);
export const compareOneAction = readAction(compareOne);
export const saveRecordingAction = writeAction(saveRecording);
export const deleteRecordedCallsAction = writeAction(deleteRecordedCalls);
export const approveChangesAction = writeAction(approveChanges);
export const approveRestoreAction = writeAction(approveRestore);
