/** The staff API and the console over a table and a bucket of their own. The importer runs when a test says so. */
import { expect, vi } from 'vitest';
import * as waiting from '../../functions/staff/frame/once-finished.ts';
import { runImport } from '../../shared/imports/importer/run-import.ts';
import * as s3 from '../../shared/platform/aws/s3-bucket.ts';
import { ownConsole } from '../support/own-console.ts';
import { ownMail } from '../support/own-mail.ts';
import { ok } from '../support/stack.ts';

export async function ownImports(open = () => ownConsole({ settings: { PAYMENTS: 'cards' } })) {
  const stored = new Map();
  const files = {
    get: async (key) => stored.get(key),
    put: async (key, file) => stored.set(key, file),
    delete: async (key) => stored.delete(key),
  };
  vi.spyOn(s3, 'openBucket').mockReturnValue(files);
  // A page would wait for an importer that is not running.
  vi.spyOn(waiting, 'onceFinished').mockImplementation((read) => read());
  const own = await open();
  const desk = { store: own.store, files };
  const headers = { authorization: `Bearer ${own.key}`, 'content-type': 'text/csv' };
  const run = (id) => runImport(desk, id, { hasTime: () => true });

  async function start(path, body) {
    const answer = await own.api.app.request(path, { method: 'POST', headers, body });
    expect(answer.status, await answer.clone().text()).toBe(202);
    return (await answer.json()).id;
  }

  return {
    ...own,
    ...ownMail(own),
    desk,
    stored,
    start,
    async imported(path, body) {
      const id = await start(path, body);
      await run(id);
      return ok(own.staff('GET', `/v1/imports/${id}`));
    },
    async download(path) {
      const answer = await own.api.app.request(path, { headers });
      expect(answer.status).toBe(200);
      return Buffer.from(await answer.arrayBuffer());
    },
    /** Runs the import that a console page starts, and gives that page once it has ended. */
    async whileImporting(visit) {
      const { path } = await visit;
      await run(path.split('/').at(-1));
      return own.get(path);
    },
  };
}
