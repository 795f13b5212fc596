import type { Area } from '../frame/area.ts';

export const QUEUES: Area = { label: 'Queues', path: '/queues' };

export const ACTIVITY: Area = { label: 'Activity', path: '/activity' };
