import { servePages } from '../../functions/public/pages.ts';
import { identifyByKey } from '../../shared/access/identify.ts';
import { Api } from '../../shared/platform/http/api.ts';
import { ownConsole } from '../support/own-console.ts';
import { underStage } from '../support/stage.ts';

/** The console and the public pages over one table, each in its own function, on loopback until the test ends. */
export const wholeSite = (settings = {}) =>
  underStage(async (publicUrl) => {
    const own = await ownConsole({ publicUrl, settings });
    const open = new Api(own.store, identifyByKey(own.store.table, []));
    const env = { ORGANISATION: 'Northlight', PUBLIC_URL: publicUrl, SENDER: { address: 'courses@example.com' } };
    servePages(open, { ...env, ...settings }, { keepSeconds: 0 });
    const handler = () => async (event) => {
      const answer = await (/^\/(console|v1)/.test(event.path) ? own.api : open).handler()(event);
      return { ...answer, body: Buffer.from(answer.body, answer.isBase64Encoded ? 'base64' : 'utf8') };
    };
    return { ...own, api: { handler } };
  });
