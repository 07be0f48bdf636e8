"use server";

import { readAction, writeAction } from "@/app/_lib/serve-action";
import { apiRequestOf } from "@/lib/services/preview/api-request";
import { explainField } from "@/lib/services/preview/explain-field";
import { deleteSample } from "@/lib/services/samples/delete-sample";
import { saveSample } from "@/lib/services/samples/save-sample";

export const explainFieldAction = readAction(explainField);
export const deleteSampleAction = writeAction(deleteSample);
export const saveSampleAction = writeAction(saveSample);
export const apiRequestAction = readAction(apiRequestOf);
