import type { Area } from '../frame/area.ts';

export const OFFERINGS: Area = { label: 'Offerings', path: '/offerings' };

export const COURSES: Area = { label: 'Courses', path: '/courses' };
