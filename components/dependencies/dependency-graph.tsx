"use client";

import { Graph, layout } from "@dagrejs/dagre";
import {
  Background,
  Controls,
  Handle,
  MarkerType,
  Position,
  ReactFlow,
  type Edge,
  type Node,
  type NodeProps,
} from "@xyflow/react";
import "@xyflow/react/style.css";
import { useMemo, useState, type ReactNode } from "react";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import type { Dependency } from "@/lib/engine/model/dependencies";
import { cn } from "../ui/cn";

const NODE = { width: 196, height: 30 };

type AttributeNode = Node<{
  name: string;
  isFocus: boolean;
  onFocus: () => void;
  onPoint: (over: boolean) => void;
}>;

function AttributeBox({ data }: NodeProps<AttributeNode>): ReactNode {
  return (
    <>
      <Handle type="target" position={Position.Left} className="invisible" />
      <button
        type="button"
        aria-pressed={data.isFocus}
        onClick={data.onFocus}
        onPointerEnter={() => data.onPoint(true)}
        onPointerLeave={() => data.onPoint(false)}
        style={NODE}
        className={cn(
          "nopan pointer-events-auto truncate rounded-md border border-edge bg-surface px-2 text-ink shadow-panel hover:border-accent",
          data.isFocus && "border-accent bg-accent-soft font-medium text-accent",
        )}
      >
        {data.name}
      </button>
      <Handle type="source" position={Position.Right} className="invisible" />
    </>
  );
}

const NODE_TYPES = { attribute: AttributeBox };

/** Where each attribute goes, with triggers to the left of their dependents. */
function placeNodes(dependencies: Dependency[]): Map<string, { x: number; y: number }> {
  const graph = new Graph().setGraph({ rankdir: "LR", nodesep: 12, edgesep: 2, ranksep: 64 });

  for (const { trigger, dependent } of dependencies) {
    graph
      .setNode(trigger, { ...NODE })
      .setNode(dependent, { ...NODE })
      .setEdge(trigger, dependent, {});
  }
  layout(graph);

  return new Map(
    graph.nodes().map((code) => {
      const { x, y } = graph.node(code);
      return [code, { x, y }];
    }),
  );
}

interface DependencyGraphProps {
  entity: CatalogEntity;
  dependencies: Dependency[];
  focus?: string;
  onFocus: (attribute: string | undefined) => void;
}

export default function DependencyGraph({
  entity,
  dependencies,
  focus,
  onFocus,
}: DependencyGraphProps): ReactNode {
  const [pointed, setPointed] = useState<string>();
  const places = useMemo(() => placeNodes(dependencies), [dependencies]);

  const nodes = useMemo(
    () =>
      [...places].map(([code, position]): AttributeNode => ({
        id: code,
        type: "attribute",
        position,
        ...NODE,
        data: {
          name: entity.attributesByCode.get(code)?.name ?? code,
          isFocus: code === focus,
          onFocus: () => onFocus(code === focus ? undefined : code),
          onPoint: (over) => setPointed(over ? code : undefined),
        },
      })),
    [places, entity, focus, onFocus],
  );

  const edges = dependencies.map(({ trigger, dependent, enabled }): Edge => {
    const isLit = [trigger, dependent].includes(pointed ?? focus ?? "");
    const color = isLit ? "var(--color-accent)" : "var(--color-muted)";

    return {
      id: `${trigger} ${dependent}`,
      source: trigger,
      target: dependent,
      ariaLabel: [trigger, dependent]
        .map((code) => entity.attributesByCode.get(code)?.name)
        .join(" triggers "),
      markerEnd: { type: MarkerType.ArrowClosed, color },
      style: {
        stroke: color,
        opacity: isLit ? 1 : 0.45,
        strokeDasharray: enabled ? undefined : "4 4",
      },
    };
  });

  return (
    <div className="h-[calc(100vh-16.5rem)] min-h-96 [&_.react-flow\_\_attribution_a]:text-muted!">
      <ReactFlow
        // Each new set of pairs is fitted to the view afresh.
        key={edges.map(({ id }) => id).join()}
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        fitView
        fitViewOptions={{ maxZoom: 1, padding: 0.04 }}
        minZoom={0.3}
        nodesDraggable={false}
        nodesConnectable={false}
        nodesFocusable={false}
        edgesFocusable={false}
        elementsSelectable={false}
        className="bg-surface! [color-scheme:inherit]!"
      >
        <Background color="var(--color-edge)" />
        <Controls showInteractive={false} />
      </ReactFlow>
    </div>
  );
}
