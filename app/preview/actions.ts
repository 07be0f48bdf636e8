"use server";

import { explainField } from "@/lib/services/preview/explain-field";
import { runPreview } from "@/lib/services/preview/run-preview";
import { deleteSample } from "@/lib/services/samples/delete-sample";
import { saveSample } from "@/lib/services/samples/save-sample";
import { readAction, writeAction } from "@/app/_lib/serve-action";

export const explainFieldAction = readAction(explainField);
export const runPreviewAction = readAction(runPreview);
export const deleteSampleAction = writeAction(deleteSample);
export const saveSampleAction = writeAction(saveSample);
