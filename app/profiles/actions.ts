"use server";

import { saveProfile } from "@/lib/services/profiles/save-profile";
import { writeAction } from "@/app/_lib/serve-action";

export const saveProfileAction = writeAction(saveProfile);
