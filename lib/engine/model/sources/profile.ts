import { z } from "zod";
import { choiceSchema } from "../common";
import { profileValue } from "../profiles";
import { quote } from "../values";
import { checkFit, defineSource, fixedSource } from "./definition";

export const profile = defineSource({
  schema: z.strictObject({ type: z.literal("profile"), profile: choiceSchema("a profile option") }),
  label: "Profile Option",
  labelPattern: /profile/,

  describe: (source, _, { catalog }) =>
    catalog.profiles.get(source.profile)?.name ?? source.profile,
  origin: (name) => `From the profile option ${name}`,

  uses: (source) => ({ profile: source.profile }),
  reads: () => ({ paths: [] }),
  isSure: () => false,

  toCells: (source, write) => ({ sourceValue: write.name("profiles", source.profile) }),
  fromCells: (read) => ({ type: "profile" as const, profile: read.code("profiles") }),

  compile(source, scope) {
    const option = scope.catalog.profiles.get(source.profile);

    if (!option) {
      const text = `There is no profile option ${quote(source.profile)}.`;
      return scope.report.at("profile").add("UNKNOWN_PROFILE", text);
    }

    checkFit(scope, "profile", option.name, option);
    if (option.values.every(({ level }) => level === "site"))
      return fixedSource(option.values[0]?.value);

    return { reads: [], read: (frame) => profileValue(option, frame.call.context) };
  },
});
