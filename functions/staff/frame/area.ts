import { at } from './paths.ts';

/** An entry of the console's navigation. Each feature declares its own. */
export interface Area {
  label: string;
  path: string;
  /** The area under whose entry it is listed, as a tab, in place of an entry of its own. */
  within?: Area;
}

export const OVERVIEW: Area = { label: 'Today', path: '' };

export const SETTINGS: Area = { label: 'Settings', path: '/site' };

export const ENGINEERS: Area = { label: 'For engineers', path: '/engineers' };

/** The first step of a breadcrumb trail. */
export function areaLink({ label, path }: Area): { label: string; href: string } {
  return { label, href: at(path) };
}
