import type { Area } from '../frame/area.ts';

export const KEYS: Area = { label: 'Keys', path: '/keys' };
