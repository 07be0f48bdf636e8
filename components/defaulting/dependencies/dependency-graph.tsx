"use client";

import {
  Background,
  BaseEdge,
  Controls,
  Handle,
  MarkerType,
  Position,
  ReactFlow,
  type Edge,
  type EdgeProps,
  type Node,
  type NodeProps,
} from "@xyflow/react";
import { useMemo, useState, type ReactNode } from "react";
import "@xyflow/react/style.css";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import type { Dependency } from "@/lib/engine/model/dependencies";
import { cn } from "../../ui/cn";
import { layOut, NODE, pairId } from "./graph-layout";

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

type RoutedEdge = Edge<{ path: string }>;

function Arrow({ data, markerEnd, style }: EdgeProps<RoutedEdge>): ReactNode {
  return <BaseEdge path={data?.path ?? ""} markerEnd={markerEnd} style={style} />;
}

const NODE_TYPES = { attribute: AttributeBox };
const EDGE_TYPES = { routed: Arrow };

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
  const { places, paths } = useMemo(() => layOut(dependencies), [dependencies]);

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

  const edges = dependencies.map((pair): RoutedEdge => {
    const { trigger, dependent, enabled } = pair;
    const isLit = [trigger, dependent].includes(pointed ?? focus ?? "");
    const color = isLit ? "var(--color-accent)" : "var(--color-muted)";

    return {
      id: pairId(pair),
      type: "routed",
      data: { path: paths.get(pairId(pair)) ?? "" },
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
    <div className="h-[calc(100vh-16.5rem)] min-h-96">
      <ReactFlow
        // Each new set of pairs is fitted to the view afresh.
        key={edges.map(({ id }) => id).join()}
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        fitView
        fitViewOptions={{ minZoom: 0.62, maxZoom: 1, padding: "20px" }}
        minZoom={0.3}
        nodesDraggable={false}
        nodesConnectable={false}
        nodesFocusable={false}
        edgesFocusable={false}
        elementsSelectable={false}
        className="[color-scheme:inherit] [--xy-attribution-background-color:var(--color-surface)] [&_a]:text-muted!"
      >
        <Background bgColor="var(--color-surface)" color="var(--color-edge)" />
        <Controls position="top-right" showInteractive={false} />
      </ReactFlow>
    </div>
  );
}
