import { countWording } from "@/lib/engine/model/wording";
import { openData, type DataOptions } from "@/lib/server/open-data";
import { getFindings } from "@/lib/services/changes/checks/findings";
import { generateRelease } from "@/lib/services/changes/releases/generate-release";
import { handingOver } from "@/lib/services/changes/releases/hand-over";
import { getScenariosScreen } from "@/lib/services/changes/scenarios/queries";

// The commands for a build pipeline. Each prints its result, and exits with 1 if that is a failure.

interface Options extends DataOptions {
  json?: boolean;
}

function finish(
  { json }: Options,
  result: { ok: boolean } & Record<string, unknown>,
  lines: string[],
): void {
  console.log(json ? JSON.stringify(result, null, 2) : lines.join("\n"));
  if (!result.ok) process.exitCode = 1;
}

export async function check(
  options: Options & { notes?: boolean; strict?: boolean },
): Promise<void> {
  const findings = getFindings(await openData(options)).map(
    ({ code, severity, title, place, text, fix }) => ({ code, severity, title, place, text, fix }),
  );
  const count = (severity: string): number =>
    findings.filter((each) => each.severity === severity).length;

  const shown = findings.filter(({ severity }) => options.notes || severity !== "note");
  const ok = count("error") === 0 && !(options.strict && count("warning") > 0);

  finish(options, { ok, findings }, [
    ...shown.map(({ severity, code, title, text }) => `${severity} ${code}: ${title}: ${text}`),
    `${["error", "warning", "note"].map((severity) => countWording(count(severity), severity)).join(", ")}.`,
  ]);
}

export async function test(options: Options): Promise<void> {
  const screen = getScenariosScreen(await openData(options));

  const scenarios = screen.scenarios.map(({ name, passed, error, outcomes }) => ({
    name,
    passed,
    error,
    outcomes: outcomes.map(({ trace, ...outcome }) => outcome),
  }));
  const failed = scenarios.filter(({ passed }) => !passed).length;

  finish(options, { ok: failed === 0, scenarios, unexercised: screen.unexercised }, [
    ...scenarios.flatMap(({ name, passed, error, outcomes }) => [
      `${passed ? "pass" : "FAIL"} ${name}`,
      ...(error ? [`     ${error}`] : []),
      ...outcomes
        .filter((each) => !each.passed)
        .map(({ label, expected, actual }) => `     ${label}: expected ${expected}, got ${actual}`),
    ]),
    `${scenarios.length - failed} passed, ${failed} failed. ${screen.unexercised.length} of ${countWording(screen.ruleCount, "rule")} not exercised.`,
  ]);
}

export async function generate(
  options: Options & { note?: string; override?: string },
): Promise<void> {
  const result = await handingOver(generateRelease)(await openData(options), {
    note: options.note,
    override: options.override,
  });

  if (result.ok) {
    const { release = null, log } = result.value;
    return finish(
      options,
      { ok: release !== null, release, log },
      log.map(({ level, text }) => (level === "info" ? text : `${level}: ${text}`)),
    );
  }

  // A pipeline that runs twice has not failed.
  const { problems } = result;
  const ok = problems.every(({ code }) => code === "NOTHING_TO_GENERATE");
  const texts = problems.map(({ code, text }) =>
    code === "SCENARIO_FAILED" ? `${text} Give the reason with --override.` : text,
  );

  if (ok || options.json) return finish(options, { ok, release: null, problems }, texts);
  throw new Error(texts.join("\n"));
}
