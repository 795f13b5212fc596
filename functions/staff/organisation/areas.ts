import type { Area } from '../frame/area.ts';

export const SITE: Area = { label: 'Your site', path: '/site' };
