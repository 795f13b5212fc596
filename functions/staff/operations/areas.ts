import type { Area } from '../frame/area.ts';
import { ENGINEERS, SETTINGS } from '../frame/area.ts';

export const HEALTH: Area = { label: 'Health', path: ENGINEERS.path, within: ENGINEERS };

export const QUEUES: Area = { label: 'Queues', path: '/queues', within: ENGINEERS };

export const ACTIVITY: Area = { label: 'Activity', path: '/activity', within: SETTINGS };
