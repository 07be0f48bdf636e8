"use server";

import { saveDependency } from "@/lib/services/dependencies/save-dependency";
import { writeAction } from "@/app/_lib/serve-action";

export const saveDependencyAction = writeAction(saveDependency);
