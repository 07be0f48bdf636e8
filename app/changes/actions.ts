"use server";

import { generateRelease } from "@/lib/services/releases/generate-release";
import { writeAction } from "@/app/_lib/serve-action";

export const generateReleaseAction = writeAction(generateRelease);
