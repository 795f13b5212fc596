import { identifyByKey } from '../../shared/access/identify.ts';
import { recordActivity } from '../../shared/operations/activity-rows.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { Api } from '../../shared/platform/http/api.ts';
import { publicEnvironment } from '../../shared/platform/http/environments.ts';
import { serveOpenRoutes } from '../../shared/reference/open-routes.ts';
import { servePages } from './pages.ts';

const env = publicEnvironment.parse(process.env);
const store = openStore(env.TABLE_NAME);
const api = new Api(store, identifyByKey(store.table, env.PARTNERS));
recordActivity(api);
serveOpenRoutes(api, env);
servePages(api, env);

export const handler = api.handler();
