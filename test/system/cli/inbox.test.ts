import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import { createTransport } from 'nodemailer';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startFrontDoor } from '../../../cli/local/front-door.ts';
import { fetchedInbox } from '../../../cli/local/inbox/fetched.ts';
import { letterFromRaw } from '../../../cli/local/inbox/mail.ts';
import { startRelayedInbox } from '../../../cli/local/inbox/relayed.ts';
import { listen } from '../../../cli/local/ports.ts';
import { scratchFolder } from './scratch.ts';

async function serve(inbox) {
  const door = await startFrontDoor(0, 1);
  door.open('http://127.0.0.1/unused', inbox);
  onTestFinished(door.close);
  return {
    url: door.url,
    json: async (query = '') => (await fetch(`${door.url}/inbox.json${query}`)).json(),
    page: async (query = '') => (await fetch(`${door.url}/inbox${query}`)).text(),
  };
}

function send(relay, mail) {
  const transport = createTransport({ host: '127.0.0.1', port: relay.port });
  return transport.sendMail({ from: 'Akademie Süd <courses@example.com>', text: 'Hello', ...mail });
}

const numbered = (n) =>
  letterFromRaw(
    { id: `m${n}`, to: ['ada@example.com'], sentAt: '2027-01-01T00:00:00.000Z' },
    `Subject: Mail ${n}.\n\nHi`,
  );

describe('the inbox', () => {
  it('keeps mail with its attachments across a restart, even after a torn write', async () => {
    const file = join(scratchFolder(), 'inbox.jsonl');
    const pdf = Buffer.from([37, 80, 68, 70, 0, 255]);
    const first = await startRelayedInbox(file);
    await send(first, {
      to: 'Ada+aws@example.com',
      subject: 'Bestätigung',
      html: '<p>Hello</p>',
      attachments: [{ filename: 'certificate.pdf', content: pdf }],
    });
    await first.stop();
    appendFileSync(file, '\n{"id":"torn');
    const second = await startRelayedInbox(file);
    await send(second, { to: 'bo@example.com', subject: 'Second' });
    await second.stop();
    const third = await startRelayedInbox(file);
    onTestFinished(third.stop);
    const inbox = await serve(third.inbox);

    expect((await inbox.json()).items.map(({ subject }) => subject)).toEqual(['Bestätigung', 'Second']);
    expect(await inbox.json('?count')).toEqual({ count: 2 });
    const { items } = await inbox.json('?to=ada+aws@example.com');
    expect(items).toMatchObject([
      {
        from: 'Akademie Süd <courses@example.com>',
        text: expect.stringContaining('Hello'),
        html: expect.stringContaining('<p>Hello</p>'),
        attachments: [{ filename: 'certificate.pdf', contentType: 'application/pdf', content: pdf.toString('base64') }],
      },
    ]);
    const download = await fetch(`${inbox.url}/inbox/${items[0].id}/attachments/0`);
    expect(Buffer.from(await download.arrayBuffer())).toEqual(pdf);
  });

  it('shows markup in a subject as text, and HTML only in a sandbox', async () => {
    const raw = 'Subject: <img src=x>\nContent-Type: text/html\n\n<script>alert(1)</script>';
    const inbox = await serve(async () => [letterFromRaw(numbered(1), raw)]);

    const page = await inbox.page();
    expect(page).toContain('&lt;img src=x&gt;');
    expect(page).not.toMatch(/<img|<script/);
    const policy = (await fetch(`${inbox.url}/inbox/m1/html`)).headers.get('content-security-policy');
    expect(policy).toMatch(/^sandbox .*default-src 'none'/);
    expect(policy).not.toContain('allow-scripts');
  });

  it('lists the newest 50 first and links to the rest', async () => {
    const inbox = await serve(async () => Array.from({ length: 60 }, (_, i) => numbered(i + 1)));
    const newest = await inbox.page();
    expect(newest).toContain('<h2>Mail 60.</h2>');
    expect(newest).not.toContain('Mail 10.');
    expect(newest).toContain('<a href="/inbox?mail=m10">Older</a>');
    expect(await inbox.page('?mail=m10')).toContain('<h2>Mail 10.</h2>');
  });

  it('opens only under a loopback host name', async () => {
    const { url } = await serve(async () => [numbered(1)]);
    const [response] = await once(get(`${url}/inbox.json`, { headers: { host: 'site.example' } }), 'response');
    expect(response.statusCode).toBe(403);
  });

  it("reads raw and plain mail in the format of LocalStack's mail endpoint", async () => {
    const messages = [
      {
        Id: 'plain',
        Timestamp: '2027-01-01T10:00:05',
        Source: 'courses@example.com',
        Destination: { ToAddresses: ['bo@example.com'] },
        Subject: 'Plain',
        Body: { text_part: 'Hi Bo', html_part: null },
      },
      {
        Id: 'raw',
        Timestamp: '2027-01-01T10:00:00',
        RawData: 'From: courses@example.com\r\nTo: "Lee, Ada"\r\n <ada@example.com>\r\nSubject: Raw\r\n\r\nHi Ada',
      },
    ];
    const emulator = createServer((request, response) =>
      response.end(request.url === '/_aws/ses' ? JSON.stringify({ messages }) : ''),
    );
    onTestFinished(() => void emulator.close());
    const inbox = await serve(fetchedInbox(`http://127.0.0.1:${await listen(emulator, 0)}`));

    expect((await inbox.json()).items).toMatchObject([
      { to: ['ada@example.com'], subject: 'Raw', sentAt: '2027-01-01T10:00:00.000Z' },
      { to: ['bo@example.com'], subject: 'Plain', text: 'Hi Bo' },
    ]);
  });
});
