/**
 * The line is the set of tickets that wait, and is kept in the offering's own row. So a position takes no further read,
 * and whoever leaves it, or is seated out of turn, changes nobody else's row. It is written as counts of tickets that
 * do not wait and that do, in turn: "12.3.1.2" is 13 to 15, 17 and 18.
 */
import type { Offering } from '../../catalog/rules/offering.ts';

type Run = [first: number, last: number];

function runsOf(line: string): Run[] {
  const counts = line === '' ? [] : line.split('.').map(Number);
  const runs: Run[] = [];
  for (let at = 0; at < counts.length; at += 2) {
    const first = (runs.at(-1)?.[1] ?? 0) + (counts[at] ?? 0) + 1;
    runs.push([first, first + (counts[at + 1] ?? 0) - 1]);
  }
  return runs;
}

/** Takes runs in order. Drops empty ones, and joins those that touch. */
function written(runs: Run[]): string {
  const counts: number[] = [];
  let end = 0;
  for (const [first, last] of runs.filter(([from, to]) => from <= to)) {
    if (counts.length > 0 && first === end + 1) counts.push((counts.pop() ?? 0) + last - end);
    else counts.push(first - end - 1, last - first + 1);
    end = last;
  }
  return counts.join('.');
}

/** Takes tickets in rising order. */
export function lineOf(tickets: number[]): string {
  return written(tickets.map((ticket) => [ticket, ticket]));
}

/** The ticket is the newest, so it goes to the back. */
export function joinLine(line: string, ticket: number): string {
  return written([...runsOf(line), [ticket, ticket]]);
}

export function leaveLine(line: string, ticket: number): string {
  return written(
    runsOf(line).flatMap(([first, last]): Run[] => [
      [first, Math.min(last, ticket - 1)],
      [Math.max(first, ticket + 1), last],
    ]),
  );
}

/** From 1. For a ticket that does not wait, the place that it would have. */
export function positionIn(line: string, ticket: number): number {
  return runsOf(line).reduce((ahead, [first, last]) => ahead + Math.max(0, Math.min(last + 1, ticket) - first), 1);
}

/** The first tickets in line, from this one on. */
export function ticketsIn(line: string, limit: number, from = 0): number[] {
  const tickets: number[] = [];
  for (const [first, last] of runsOf(line)) {
    for (let ticket = Math.max(first, from); ticket <= last && tickets.length < limit; ticket += 1)
      tickets.push(ticket);
  }
  return tickets;
}

export function lineIn({ code, line }: Offering): string {
  if (line === undefined) throw new Error(`The line of ${code} was not read with it`);
  return line;
}
