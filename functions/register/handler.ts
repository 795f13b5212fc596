import type { APIGatewayProxyEvent, APIGatewayProxyResult } from 'aws-lambda';
import { identifyByKey } from '../../shared/access/identify.ts';
import { formPath } from '../../shared/booking/form-paths.ts';
import { serveRegister } from '../../shared/booking/register-handler.ts';
import { takeForm } from '../../shared/booking/take-form.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { registerEnvironment } from '../../shared/platform/http/environments.ts';
import { LoneRoute } from '../../shared/platform/http/lone-route.ts';

const env = registerEnvironment.parse(process.env);
const store = openStore(env.TABLE_NAME);
const api = new LoneRoute(store, identifyByKey(store.table, env.PARTNERS));
serveRegister(api, env.PUBLIC_URL);

const takeJson = api.handler();
const form = takeForm(store);

export function handler(event: APIGatewayProxyEvent): Promise<APIGatewayProxyResult> {
  return event.resource === formPath('{code}') ? form(event) : takeJson(event);
}
