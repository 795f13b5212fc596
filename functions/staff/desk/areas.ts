import type { Area } from '../frame/area.ts';

export const STUDENTS: Area = { label: 'Students', path: '/students' };
