import type { CustomFunction } from "@/lib/engine/model/functions";
import { byName } from "@/lib/engine/model/wording";
import type { Option } from "../../ui/option-list";

export function functionOptions(
  functions: Pick<CustomFunction, "code" | "name" | "description">[],
): Option[] {
  return functions
    .toSorted(byName)
    .map(({ code, name, description }) => ({ value: code, label: name, hint: description }));
}
