/** The document inside the template page's frame. The "Preview" button posts the draft straight into that frame. */
import { html } from 'hono/html';
import { previewRoute } from '../../../shared/mail/routes.ts';
import { REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import type { Pages } from '../frame/desk.tsx';
import { formErrors } from '../frame/form-errors.ts';
import type { Visit } from '../frame/visit.tsx';

export const TEMPLATE_LABELS = { subject: 'Subject', body: 'Text' };

/** A mail can only be styled inline. It still runs no script, loads only the logo, and is framed by the console alone. */
const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; img-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'self'; sandbox allow-same-origin",
};

async function preview(visit: Visit): Promise<Response> {
  const draft = visit.isPost ? { subject: visit.typed.subject, body: visit.typed.body } : undefined;
  try {
    const mail = await visit.api.call(previewRoute, {
      params: { name: visit.param('name') },
      query: { language: visit.query.language },
      body: { draft },
    });
    const subject = await html`<style>a{pointer-events:none}</style>
      <p lang="en" dir="ltr" style="max-width:572px;margin:0 auto 20px;padding-bottom:12px;border-bottom:1px solid #ccc">Subject: <b dir="auto">${mail.subject}</b></p>`;
    return new Response(
      mail.html.replace(/<body[^>]*>/, (tag) => tag + subject),
      { headers: HEADERS },
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const errors = error.errors.map(({ field, message }) => ({ field: field.replace(/^draft\./, ''), message }));
    const messages = Object.values(formErrors(new Refusal(error.code, error.message, errors), TEMPLATE_LABELS));
    const page = await html`<!doctype html><html lang="en"><title>Preview</title>
      <body style="margin:24px;font:16px/1.5 sans-serif;color:#a1261c"><p><b>This template is broken</b></p>
      ${messages.map((message) => html`<p>${message}</p>`)}</body></html>`;
    return new Response(String(page), { status: REFUSALS[error.code], headers: HEADERS });
  }
}

export function servePreview(pages: Pages): void {
  pages.get('/mail/:name/preview', preview);
  pages.post('/mail/:name/preview', preview);
}
