import type { Api } from '../platform/http/api.ts';
import type { PublicEnvironment } from '../platform/http/environments.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { snapshotRoute } from './routes.ts';
import { startSnapshot } from './snapshots/snapshot-rows.ts';

export function servePartnerRoutes(api: Api, env: PublicEnvironment): void {
  api.serve(snapshotRoute, async ({ params: { name }, caller, origin }) => {
    if (caller.role === 'partner' && caller.partner.name !== name) {
      throw new Refusal('forbidden', `This key belongs to ${caller.partner.name}, and can ask only for that partner.`);
    }
    const partner = env.PARTNERS.find((candidate) => candidate.name === name);
    if (!partner) throw notFound(`partner ${name}`);
    await startSnapshot(api.store, partner, origin.correlationId, origin);
    return { status: 202, body: { id: origin.correlationId } };
  });
}
