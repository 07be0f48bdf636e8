"use server";

import { writeAction } from "@/app/_lib/serve-action";
import { reviseFactor, reviseRate } from "@/lib/services/conversions/revise-conversion";
import {
  saveAttribute,
  saveEntity,
  saveField,
  saveObject,
} from "@/lib/services/dictionary/save-dictionary";
import { deleteRecord, saveRecord } from "@/lib/services/records/save-record";
import { removeSample } from "@/lib/services/sample-company/remove-sample";

export const saveRecordAction = writeAction(saveRecord);
export const deleteRecordAction = writeAction(deleteRecord);
export const reviseRateAction = writeAction(reviseRate);
export const reviseFactorAction = writeAction(reviseFactor);
export const removeSampleAction = writeAction(removeSample);

export const saveObjectAction = writeAction(saveObject);
export const saveFieldAction = writeAction(saveField);
export const saveEntityAction = writeAction(saveEntity);
export const saveAttributeAction = writeAction(saveAttribute);
