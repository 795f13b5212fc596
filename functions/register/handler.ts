import { identifyByKey } from '../../shared/access/identify.ts';
import { serveRegister } from '../../shared/booking/register-handler.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { registerEnvironment } from '../../shared/platform/http/environments.ts';
import { LoneRoute } from '../../shared/platform/http/lone-route.ts';

const env = registerEnvironment.parse(process.env);
const store = openStore(env.TABLE_NAME);
const api = new LoneRoute(store, identifyByKey(store.table, env.PARTNERS));
serveRegister(api, env.PUBLIC_URL);

export const handler = api.handler();
