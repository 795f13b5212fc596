import type { Area } from '../frame/area.ts';

export const IMPORTS: Area = { label: 'Imports', path: '/imports' };
