import { scaleLinear } from "d3-scale";
import type { ReactNode } from "react";
import { toDate, toDay } from "@/lib/engine/model/days";
import { describeQuantity } from "@/lib/engine/model/promising/wording";
import { describeDay } from "@/lib/engine/model/wording";
import type { InquiryLine } from "@/lib/services/promising/inquiry/run-inquiry";

// Positions across are percentages, so that the chart fits any width and its text keeps its size.

const HEIGHT = 220;
const BAR = 9;

const LEGEND = [
  ["Supply, upwards", "size-2.5 rounded-xs bg-good"],
  ["Demand, downwards", "size-2.5 rounded-xs bg-warn"],
  ["Cumulative ATP", "h-0.5 w-4 bg-accent"],
  ["Request", "size-2.5 rounded-full bg-ink"],
];

export function Chart({
  line: { answer, periods, fence, pegging },
}: {
  line: InquiryLine;
}): ReactNode {
  const points = periods.map((period) => ({ ...period, day: toDay(period.period_start_date) }));
  const [needed, ships, fenceDay] = [answer.needed_ship_date, answer.ship_date, fence].map(
    (date) => (date ? toDay(date) : undefined),
  );
  const wanted = pegging?.quantity ?? answer.quantity_ordered;

  const first = points[0]?.day ?? 0;
  const last = Math.max(first + 6, points.at(-1)?.day ?? 0, needed ?? 0, ships ?? 0, fenceDay ?? 0);
  const margin = (last - first) / 25;

  const across = scaleLinear([first - margin, last + 2 * margin], [0, 100]);
  const x = (day: number): string => `${across(day)}%`;

  const top = Math.max(
    wanted,
    ...points.flatMap((each) => [each.total_supply_quantity, each.cumulative_quantity]),
  );
  const bottom = Math.min(0, ...points.map((each) => -each.total_demand_quantity));
  const y = scaleLinear([bottom, top], [HEIGHT - 22, 22]).nice(4);

  const step = Math.ceil((last - first) / 7);
  const ticks = Array.from(
    { length: Math.floor((last - first) / step) + 1 },
    (_, index) => first + index * step,
  );
  const end = fenceDay ?? last + 2 * margin;

  return (
    <figure className="px-4 pb-3">
      <svg
        role="img"
        aria-label="Supply, demand and cumulative ATP by day. The table of periods has the same figures."
        className="ml-12 w-[calc(100%-3rem)] overflow-visible fill-muted text-xs tabular-nums"
        style={{ height: HEIGHT }}
      >
        {fenceDay !== undefined && (
          <>
            <rect
              x={x(fenceDay)}
              y={22}
              width={`${100 - across(fenceDay)}%`}
              height={HEIGHT - 44}
              className="fill-accent-soft"
            />
            <text x="100%" y={12} textAnchor="end">
              Infinite fence
            </text>
          </>
        )}

        {y.ticks(4).map((tick) => (
          <g key={tick}>
            <line
              x2="100%"
              y1={y(tick)}
              y2={y(tick)}
              className={tick === 0 ? "stroke-edge" : "stroke-line"}
            />
            <text x={-8} y={y(tick) + 4} textAnchor="end">
              {describeQuantity(Math.abs(tick))}
            </text>
          </g>
        ))}

        {ticks.map((day) => (
          <text key={day} x={x(day)} y={HEIGHT - 4} textAnchor="middle">
            {day === first
              ? "Today"
              : describeDay(toDate(day)).slice(0, last - first < 300 ? -5 : undefined)}
          </text>
        ))}

        {points.map(
          (
            {
              day,
              total_supply_quantity: supply,
              total_demand_quantity: demand,
              cumulative_quantity: available,
            },
            index,
          ) => {
            const next = points[index + 1];

            return (
              <g key={day}>
                <title>{`${describeDay(toDate(day))}: supply ${supply}, demand ${demand}, cumulative ATP ${available}`}</title>

                <g transform={`translate(${-BAR / 2})`}>
                  <rect
                    x={x(day)}
                    y={y(supply)}
                    width={BAR}
                    height={Math.max(0, y(0) - y(supply))}
                    className="fill-good/75"
                  />
                  <rect
                    x={x(day)}
                    y={y(0)}
                    width={BAR}
                    height={Math.max(0, y(-demand) - y(0))}
                    className="fill-warn/75"
                  />
                </g>

                <g strokeWidth={2} strokeLinecap="round" className="stroke-accent">
                  <line x1={x(day)} x2={x(next?.day ?? end)} y1={y(available)} y2={y(available)} />
                  {next && (
                    <line
                      x1={x(next.day)}
                      x2={x(next.day)}
                      y1={y(available)}
                      y2={y(next.cumulative_quantity)}
                    />
                  )}
                </g>
              </g>
            );
          },
        )}

        {needed !== undefined && (
          <g className="fill-ink">
            <line
              x1={x(needed)}
              x2={ships === undefined ? "100%" : x(ships)}
              y1={y(wanted)}
              y2={y(wanted)}
              strokeDasharray="3 3"
              className="stroke-ink"
            />
            <circle
              cx={x(needed)}
              cy={y(wanted)}
              r={5}
              strokeWidth={2}
              className="stroke-surface"
            />
            {ships !== undefined && ships !== needed && (
              <circle
                cx={x(ships)}
                cy={y(wanted)}
                r={4}
                strokeWidth={2}
                className="fill-surface stroke-ink"
              />
            )}

            <text
              x={x(needed)}
              dx={across(needed) > 70 ? -10 : 10}
              y={y(wanted) - 7}
              textAnchor={across(needed) > 70 ? "end" : "start"}
              paintOrder="stroke"
              strokeWidth={3}
              className="stroke-surface font-medium"
            >
              {describeQuantity(wanted)} requested
              {ships !== undefined &&
                ships !== needed &&
                `, can ship on ${describeDay(toDate(ships))}`}
            </text>
          </g>
        )}
      </svg>

      <figcaption className="mt-1 ml-12 flex flex-wrap gap-x-4 text-xs text-muted">
        {LEGEND.map(([label, look]) => (
          <span key={label} className="flex items-center gap-1.5">
            <span className={look} />
            {label}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
