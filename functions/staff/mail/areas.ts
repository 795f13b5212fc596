import type { Area } from '../frame/area.ts';

export const MAIL: Area = { label: 'Mail', path: '/mail' };
