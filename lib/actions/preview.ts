"use server";

import { apiRequestOf } from "@/lib/services/evaluation/preview/api-request";
import { explainField } from "@/lib/services/evaluation/preview/explain-field";
import { deleteSample, saveSample } from "@/lib/services/evaluation/preview/save-sample";
import { readAction, writeAction } from "./serve-action";

export const explainFieldAction = readAction(explainField);
export const deleteSampleAction = writeAction(deleteSample);
export const saveSampleAction = writeAction(saveSample);
export const apiRequestAction = readAction(apiRequestOf);
