import { at } from './paths.ts';

/** An entry of the console's navigation. Each feature declares its own. */
export interface Area {
  label: string;
  path: string;
}

export const OVERVIEW: Area = { label: 'Overview', path: '' };

/** The first step of a breadcrumb trail. */
export function areaLink({ label, path }: Area): { label: string; href: string } {
  return { label, href: at(path) };
}
