import { keyRoutes } from '../access/routes.ts';
import { bookingRoutes } from '../booking/routes.ts';
import { catalogRoutes } from '../catalog/routes.ts';
import { certificateRoutes } from '../certificates/routes.ts';
import { deskRoutes } from '../desk/routes.ts';
import { importRoutes } from '../imports/routes.ts';
import { interestRoutes } from '../interest/routes.ts';
import { mailRoutes } from '../mail/routes.ts';
import { operationsRoutes } from '../operations/routes.ts';
import { organisationRoutes } from '../organisation/routes.ts';
import { partnerRoutes } from '../partners/routes.ts';
import { paymentRoutes } from '../payments/routes.ts';
import { personalDataRoutes } from '../personal-data/routes.ts';
import type { Route } from '../platform/http/route.ts';
import { reportRoutes } from '../reports/routes.ts';
import { searchRoutes } from '../search/routes.ts';
import { serviceRoutes } from './routes.ts';

/** Every feature's routes. The OpenAPI document and API Gateway's resources come from this list. */
export const ROUTES: Route[] = [
  ...catalogRoutes,
  ...interestRoutes,
  ...bookingRoutes,
  ...deskRoutes,
  ...searchRoutes,
  ...reportRoutes,
  ...importRoutes,
  ...certificateRoutes,
  ...paymentRoutes,
  ...organisationRoutes,
  ...partnerRoutes,
  ...personalDataRoutes,
  ...operationsRoutes,
  ...mailRoutes,
  ...keyRoutes,
  ...serviceRoutes,
];
