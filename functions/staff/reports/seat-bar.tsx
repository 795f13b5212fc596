import type { FC } from 'hono/jsx';
import type { Figures } from '../../../shared/reports/rules/figures.ts';

export const SeatLegend: FC = () => (
  <p class="legend">
    <span class="first-series">Seats filled (the outline is all seats)</span>
    <span class="second-series">Waiting</span>
  </p>
);

export function lengthOf({ seats, filled, waiting }: Figures): number {
  return Math.max(seats, filled) + waiting;
}

/** The wait list sticks out beyond the seats, so a course that needs another date shows at a glance. */
export const SeatBar: FC<{ figures: Figures; longest: number }> = ({
  figures: { seats, filled, waiting },
  longest,
}) => {
  const share = (count: number): string => `${(99 * count) / Math.max(1, longest)}%`;
  return (
    <svg class="chart" aria-hidden="true" viewBox="0 0 260 18">
      <rect class="first-series" y="1" width={share(filled)} height="16" />
      <rect class="second-series" x={share(Math.max(seats, filled))} y="1" width={share(waiting)} height="16" />
      <rect x="0.5" y="1" width={share(seats)} height="16" fill="none" stroke="currentColor" stroke-opacity="0.5" />
    </svg>
  );
};
