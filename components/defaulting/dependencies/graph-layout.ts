import { Graph, layout } from "@dagrejs/dagre";
import type { Dependency } from "@/lib/engine/model/dependencies";

export const NODE = { width: 216, height: 28 };

const COLUMN_GAP = 72;

interface Point {
  x: number;
  y: number;
}

export function pairId({ trigger, dependent }: Dependency): string {
  return `${trigger} ${dependent}`;
}

/** An arrow runs flat through each column and curves between them, so that it crosses no box. */
function pathThrough(from: Point, waypoints: Point[], to: Point): string {
  const half = NODE.width / 2;
  let path = `M ${from.x + half} ${from.y}`;
  let previous = from;

  for (const point of [...waypoints, to]) {
    const bend = point.x - half - COLUMN_GAP / 2;

    path += ` C ${bend} ${previous.y} ${bend} ${point.y} ${point.x - half} ${point.y}`;
    if (point !== to) path += ` h ${NODE.width}`;
    previous = point;
  }

  return path;
}

/** The corner of each attribute's box, with triggers to the left, and the path of each arrow. */
export function layOut(dependencies: Dependency[]): {
  places: Map<string, Point>;
  paths: Map<string, string>;
} {
  const graph = new Graph().setGraph({
    rankdir: "LR",
    nodesep: 8,
    edgesep: 2,
    ranksep: COLUMN_GAP,
  });

  for (const { trigger, dependent } of dependencies) {
    graph
      .setNode(trigger, { ...NODE })
      .setNode(dependent, { ...NODE })
      .setEdge(trigger, dependent, {});
  }
  layout(graph);

  const centreOf = (code: string): Point => graph.node(code) as Point;
  const columns = new Set(graph.nodes().map((code) => centreOf(code).x));

  function pathOf({ trigger, dependent }: Dependency): string {
    const { points } = graph.edge(trigger, dependent) as { points: Point[] };
    const waypoints = points.slice(1, -1).filter(({ x }) => columns.has(x));
    return pathThrough(centreOf(trigger), waypoints, centreOf(dependent));
  }

  const cornerOf = ({ x, y }: Point): Point => ({ x: x - NODE.width / 2, y: y - NODE.height / 2 });

  return {
    places: new Map(graph.nodes().map((code) => [code, cornerOf(centreOf(code))])),
    paths: new Map(dependencies.map((pair) => [pairId(pair), pathOf(pair)])),
  };
}
