import type { Catalog, SlottedAttribute } from "../../model/catalog";
import { reachable, repeats } from "../../model/collections";
import type { Dependency } from "../../model/dependencies";
import { findAttribute, findEntity } from "../../model/find";
import type { Report } from "../../model/problems";
import type { CompiledDependency } from "./compiled";

type ByTrigger = Map<string, CompiledDependency[]>;

/** The circle that one more dependency would close, starting and ending at its trigger. */
function circleClosedBy(
  added: CompiledDependency,
  graph: ByTrigger,
): SlottedAttribute[] | undefined {
  const { trigger, dependent } = added;
  if (trigger === dependent) return [trigger, trigger];

  const cameFrom = reachable(dependent, ({ code }) =>
    (graph.get(code) ?? []).map((each) => each.dependent),
  );
  if (!cameFrom.has(trigger)) return undefined;

  const wayBack: SlottedAttribute[] = [];
  for (let at: SlottedAttribute | undefined = trigger; at; at = cameFrom.get(at)) wayBack.push(at);

  return [trigger, ...wayBack.reverse()];
}

function resolve(
  catalog: Catalog,
  dependency: Dependency,
  report: Report,
): CompiledDependency | undefined {
  const entity = findEntity(catalog, dependency.entity, report.at("entity"));
  if (!entity) return undefined;

  const [trigger, dependent, when] = (["trigger", "dependent", "when"] as const).map((part) => {
    const code = dependency[part];
    return code === undefined ? undefined : findAttribute(entity, code, report.at(part));
  });

  return trigger && dependent && { trigger, dependent, when };
}

/** The enabled dependencies, by entity and then by trigger. */
export function compileDependencies(
  dependencies: Dependency[],
  catalog: Catalog,
  report: Report,
): Map<string, ByTrigger> {
  const graphs = new Map<string, ByTrigger>();
  const pairOf = (each: Dependency): string => `${each.entity} ${each.trigger} ${each.dependent}`;

  for (const { index } of repeats(dependencies, pairOf)) {
    const text = "This pair is already listed. Enable or change that one instead.";
    report.at(index, "dependent").add("DUPLICATE_DEPENDENCY", text);
  }

  dependencies.forEach((dependency, index) => {
    const compiled = resolve(catalog, dependency, report.at(index));
    if (!compiled || !dependency.enabled) return;

    const graph: ByTrigger = graphs.get(dependency.entity) ?? new Map();
    const circle = circleClosedBy(compiled, graph);

    if (circle) {
      const names = circle.map((attribute) => attribute.name).join(" → ");
      const text = `These dependencies would form a circle: ${names}. Disable one of them.`;
      return report.at(index, "dependent").add("DEPENDENCY_CYCLE", text);
    }

    graph.set(dependency.trigger, [...(graph.get(dependency.trigger) ?? []), compiled]);
    graphs.set(dependency.entity, graph);
  });

  return graphs;
}
