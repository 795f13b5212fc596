import { type Area, SETTINGS } from '../frame/area.ts';

export const MAIL: Area = { label: 'Mail', path: '/mail', within: SETTINGS };
