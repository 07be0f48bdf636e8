"use server";

import { createKey, revokeKey } from "@/lib/services/administration/access/api-keys";
import {
  addFirstAdmin,
  addPerson,
  changePerson,
  removePerson,
  resetPassword,
} from "@/lib/services/administration/access/save-person";
import { saveApprovalSetting } from "@/lib/services/changes/releases/approvals";
import { readAction, writeAction } from "./serve-action";

// The page is left as it is: until they have signed in, the first admin is a stranger to it.
export const addFirstAdminAction = readAction(addFirstAdmin);

export const addPersonAction = writeAction(addPerson);
export const changePersonAction = writeAction(changePerson);
export const removePersonAction = writeAction(removePerson);
export const resetPasswordAction = writeAction(resetPassword);
export const createKeyAction = writeAction(createKey);
export const revokeKeyAction = writeAction(revokeKey);
export const saveApprovalSettingAction = writeAction(saveApprovalSetting);
