import { registrationKey, registrations } from '../booking/registration-rows.ts';
import { getOffering } from '../catalog/catalog-rows.ts';
import type { IndexName } from '../platform/deployment/names.ts';
import type { Api } from '../platform/http/api.ts';
import type { StaffEnvironment } from '../platform/http/environments.ts';
import { getAll, listByIndex, type Page, type Range } from '../platform/store/table.ts';
import { timeLimit } from '../platform/time/time-limit.ts';
import { type CertificateView, viewCertificate } from './certificate.ts';
import { certificateRows, certificatesOf, undrawableOn } from './certificate-rows.ts';
import { reword } from './certificates.ts';
import {
  listCertificatesRoute,
  listUndrawableRoute,
  retryCertificatesRoute,
  rewordCertificateRoute,
} from './routes.ts';

const RETRYING_SECONDS = 15;

export function serveCertificateRepairs(api: Api, env: StaffEnvironment): void {
  const { store } = api;
  const { table } = store;

  /** Leaves out those that were withdrawn. */
  async function list(index: IndexName, range: Range): Promise<Page<CertificateView>> {
    const { items, next } = await listByIndex(table, certificateRows, index, range);
    const keys = items.map(({ value }) => registrationKey(value.confirmationNumber));
    const holders = (await getAll(table, registrations, keys)).filter(({ value }) => value.status === 'completed');
    const standing = items.filter(
      ({ key, value }) => value.status !== 'withdrawn' && holders.some((holder) => holder.key.pk === key.pk),
    );
    return { items: standing.map(({ value }) => viewCertificate(value, env.PUBLIC_URL)), next };
  }

  /** The index may lag behind a correction. */
  async function listUndrawable(range: Range): Promise<Page<CertificateView>> {
    const { items, next } = await list('owner', range);
    return { items: items.filter(({ status }) => status === 'undrawable'), next };
  }

  api.serve(listCertificatesRoute, async ({ params, query }) => {
    await getOffering(table, params.code);
    return { status: 200, body: await list('list', { ...certificatesOf(params.code), ...query }) };
  });

  api.serve(listUndrawableRoute, async ({ query }) => ({
    status: 200,
    body: await listUndrawable({ ...undrawableOn(), ...query }),
  }));

  api.serve(rewordCertificateRoute, async ({ params, body, origin }) => ({
    status: 202,
    body: viewCertificate(await reword(store, params.confirmationNumber, body, origin), env.PUBLIC_URL),
  }));

  api.serve(retryCertificatesRoute, async ({ params, body = {}, origin }) => {
    await getOffering(table, params.code);
    const hasTime = timeLimit(RETRYING_SECONDS);
    let retried = 0;
    let cursor: string | undefined;
    do {
      const { items, next } = await listUndrawable({ ...undrawableOn(params.code), limit: 25, cursor });
      await Promise.all(items.map(({ confirmationNumber }) => reword(store, confirmationNumber, body, origin)));
      retried += items.length;
      cursor = next ?? undefined;
    } while (cursor !== undefined && hasTime());
    return { status: 202, body: { retried, more: cursor !== undefined } };
  });
}
