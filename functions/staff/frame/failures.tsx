import { STAFF_ROLES } from '../../../shared/platform/http/roles.ts';
import { describeError, log } from '../../../shared/platform/monitoring/log.ts';
import { notFound, REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import { ApiFailure } from './api-client.ts';
import type { Desk } from './desk.tsx';
import { Trouble } from './trouble.tsx';

/** Staff get a page, not a problem document, whatever goes wrong. Serve this last. */
export function serveFailures(desk: Desk): void {
  const nowhere = () => Promise.reject(notFound('page at this address'));
  desk.pages(undefined, STAFF_ROLES).get('/*', nowhere);
  desk.pages(undefined, STAFF_ROLES).post('/*', nowhere);

  desk.app.onError((error, c) => {
    const show = (title: string, detail: string, status: Parameters<Desk['showOutside']>[3]) =>
      desk.showOutside(c, title, <Trouble title={title} detail={detail} />, status);
    if (error instanceof Refusal) return show('That was not possible', error.message, REFUSALS[error.code]);
    if (error instanceof ApiFailure) return show('The service did not answer', error.message, 503);
    const correlationId = c.get('correlationId');
    log.error('A console page failed', { correlationId, cause: describeError(error) });
    return show('Something went wrong', `This page could not be shown. Reference: ${correlationId}`, 500);
  });
}
