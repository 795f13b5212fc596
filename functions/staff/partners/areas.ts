import type { Area } from '../frame/area.ts';
import { ENGINEERS } from '../frame/area.ts';

export const PARTNERS: Area = { label: 'Partners', path: '/partners', within: ENGINEERS };
