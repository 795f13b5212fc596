import { keyRoutes } from '../access/routes.ts';
import { studentRoutes } from '../booking/link-routes.ts';
import { registrationRoutes } from '../booking/routes.ts';
import { catalogRoutes } from '../catalog/routes.ts';
import { certificateRoutes } from '../certificates/routes.ts';
import { historyRoutes } from '../desk/timeline-routes.ts';
import { importRoutes } from '../imports/routes.ts';
import { mailRoutes } from '../mail/routes.ts';
import { queueRoutes } from '../operations/queue-routes.ts';
import { partnerRoutes } from '../partners/routes.ts';
import { personalDataRoutes } from '../personal-data/routes.ts';
import type { Route } from '../platform/http/route.ts';
import { serviceRoutes } from './routes.ts';

export const ROUTES: Route[] = [
  ...catalogRoutes,
  ...registrationRoutes,
  ...studentRoutes,
  ...importRoutes,
  ...certificateRoutes,
  ...partnerRoutes,
  ...personalDataRoutes,
  ...historyRoutes,
  ...queueRoutes,
  ...mailRoutes,
  ...keyRoutes,
  ...serviceRoutes,
];
