"use server";

import { compareOne } from "@/lib/services/impact/replay-documents";
import { generateRelease } from "@/lib/services/releases/generate-release";
import { readAction, writeAction } from "@/app/_lib/serve-action";
import { discardChanges } from "@/lib/services/releases/discard-changes";
import { restoreRelease } from "@/lib/services/releases/restore-release";

export const generateReleaseAction = writeAction(generateRelease);
export const discardChangesAction = writeAction(discardChanges);
export const restoreReleaseAction = writeAction(restoreRelease);
export const compareOneAction = readAction(compareOne);
