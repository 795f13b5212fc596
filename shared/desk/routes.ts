import { rosterRoutes } from './roster-routes.ts';
import { timelineRoutes } from './timeline-routes.ts';

export const deskRoutes = [...rosterRoutes, ...timelineRoutes];
