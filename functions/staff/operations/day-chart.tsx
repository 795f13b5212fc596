import type { FC } from 'hono/jsx';
import { Card, Disclosure } from '../../../shared/platform/pages/content.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';

const WIDTH = 540;
const HEIGHT = 230;
const PLOT = { left: 64, right: WIDTH - 8, top: 14, bottom: HEIGHT - 30 };
const GRID_STEPS = 4;
const SERIES_CLASSES = ['first-series', 'second-series'];

const dayNames = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' });

/** The smallest of 1, 2, 3, 5, 10, 20 and so on that lets the grid reach `highest`. */
function gridStep(highest: number): number {
  const least = Math.max(1, highest / GRID_STEPS);
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 3, 5].find((factor) => factor * power >= least) ?? 10);
}

interface DayChartProps {
  title: string;
  series: [string, string];
  /** Oldest first, with one value for each series. */
  days: { day: string; values: (number | undefined)[] }[];
  format(value: number): string;
}

/** Two bars for each day, and the same figures as a table for those who cannot see them. */
export const DayChart: FC<DayChartProps> = ({ title, series, days, format }) => {
  const step = gridStep(Math.max(0, ...days.flatMap(({ values }) => values.map((value) => value ?? 0))));
  const yOf = (value: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / (step * GRID_STEPS);
  const slot = (PLOT.right - PLOT.left) / days.length;
  const bar = slot * 0.36;
  const named = days.map(({ day, values }) => ({ name: dayNames.format(new Date(day)), values }));
  return (
    <Card title={title}>
      <p class="legend">
        {series.map((name, index) => (
          <span class={SERIES_CLASSES[index]}>{name}</span>
        ))}
      </p>
      <svg
        class="chart"
        role="img"
        aria-label={`${title}, by day. The figures follow.`}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      >
        {Array.from({ length: GRID_STEPS + 1 }, (_, line) => line * step).map((value) => (
          <>
            <line class="chart-grid" x1={PLOT.left} x2={PLOT.right} y1={yOf(value)} y2={yOf(value)} />
            <text x={PLOT.left - 8} y={yOf(value) + 4} text-anchor="end">
              {value === 0 ? 0 : format(value)}
            </text>
          </>
        ))}
        {named.map(({ name, values }, index) => {
          const middle = PLOT.left + (index + 0.5) * slot;
          return (
            <>
              {values.map((value = 0, side) => (
                <rect
                  class={SERIES_CLASSES[side]}
                  x={middle + (side - 1) * bar}
                  y={yOf(value)}
                  width={bar - 1}
                  height={PLOT.bottom - yOf(value)}
                  rx="1.5"
                />
              ))}
              {(days.length - 1 - index) % 3 === 0 && (
                <text x={Math.min(middle, WIDTH - 32)} y={HEIGHT - 6} text-anchor="middle">
                  {name}
                </text>
              )}
            </>
          );
        })}
      </svg>
      <Disclosure summary="Show the figures">
        <Table
          caption={title}
          rows={named.toReversed()}
          columns={[
            { label: 'Day (UTC)', cell: ({ name }) => name },
            ...series.map((label, index) => ({
              label,
              kind: 'number' as const,
              cell: ({ values: { [index]: value } }: (typeof named)[number]) =>
                value === undefined ? '–' : format(value),
            })),
          ]}
        />
      </Disclosure>
    </Card>
  );
};
