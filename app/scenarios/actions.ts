"use server";

import { writeAction } from "@/app/_lib/serve-action";
import {
  acceptScenario,
  deleteScenario,
  renameScenario,
  saveScenario,
} from "@/lib/services/scenarios/save-scenario";

export const saveScenarioAction = writeAction(saveScenario);
export const renameScenarioAction = writeAction(renameScenario);
export const acceptScenarioAction = writeAction(acceptScenario);
export const deleteScenarioAction = writeAction(deleteScenario);
