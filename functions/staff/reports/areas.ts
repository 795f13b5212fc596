import type { Area } from '../frame/area.ts';

export const REPORTS: Area = { label: 'Reports', path: '/reports' };
