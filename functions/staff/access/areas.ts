import type { Area } from '../frame/area.ts';
import { ENGINEERS, SETTINGS } from '../frame/area.ts';

export const KEYS: Area = { label: 'Keys', path: '/keys', within: ENGINEERS };

export const COLLEAGUES: Area = { label: 'Colleagues', path: '/colleagues', within: SETTINGS };
