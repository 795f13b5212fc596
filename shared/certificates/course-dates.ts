export { courseDates } from '../print/dates.ts';
