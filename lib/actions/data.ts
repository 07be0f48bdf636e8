"use server";

import { removeSample } from "@/lib/services/administration/sample-company/remove-sample";
import { reviseFactor, reviseRate } from "@/lib/services/data/conversions/revise-conversion";
import {
  saveAttribute,
  saveEntity,
  saveField,
  saveObject,
} from "@/lib/services/data/dictionary/save-dictionary";
import { replaceRecord, reviewReplacement } from "@/lib/services/data/records/replace-record";
import { deleteRecord, saveRecord } from "@/lib/services/data/records/save-record";
import { readAction, writeAction } from "./serve-action";

export const saveRecordAction = writeAction(saveRecord);
export const deleteRecordAction = writeAction(deleteRecord);
export const reviewReplacementAction = readAction(reviewReplacement);
export const replaceRecordAction = writeAction(replaceRecord);
export const reviseRateAction = writeAction(reviseRate);
export const reviseFactorAction = writeAction(reviseFactor);
export const removeSampleAction = writeAction(removeSample);

export const saveObjectAction = writeAction(saveObject);
export const saveFieldAction = writeAction(saveField);
export const saveEntityAction = writeAction(saveEntity);
export const saveAttributeAction = writeAction(saveAttribute);
