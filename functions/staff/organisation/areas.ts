import { type Area, SETTINGS } from '../frame/area.ts';

export const SITE: Area = { label: 'Your site', path: SETTINGS.path, within: SETTINGS };
