import { existsSync, readFileSync } from "node:fs";
import { packageFile } from "../core/environment";

/** Only plain names, so that no address can lead out of the folder. */
const NAME = /^([a-z]+\/)?[\w-]+$/;

function read(name: string, ending: string): Buffer | undefined {
  const file = packageFile("docs", name + ending);
  return NAME.test(name) && existsSync(file) ? readFileSync(file) : undefined;
}

/** The Markdown of a page such as `analyst/pricing`. */
export const manualPage = (name: string): string | undefined => read(name, ".md")?.toString();

export const manualPicture = (name: string): Buffer | undefined => read(name, ".png");
