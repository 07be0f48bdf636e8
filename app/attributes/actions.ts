"use server";

import { setSequence } from "@/lib/services/attributes/set-sequence";
import { writeAction } from "@/app/_lib/serve-action";

export const setSequenceAction = writeAction(setSequence);
