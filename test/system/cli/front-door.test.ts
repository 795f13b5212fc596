import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startFrontDoor } from '../../../cli/local/front-door.ts';
import { listen } from '../../../cli/local/ports.ts';

async function doorTo(stage, limit = 8) {
  const upstream = createServer(stage);
  const port = await listen(upstream, 0);
  const door = await startFrontDoor(0, limit);
  door.open(`http://127.0.0.1:${port}/stage`, async () => []);
  onTestFinished(async () => {
    await door.close();
    upstream.close();
  });
  return door;
}

describe('the front door', () => {
  it('passes paths, binary bodies, cookies and redirects through untouched', async () => {
    const bytes = Buffer.from([0, 255, 254, 10, 13, 128]);
    const door = await doorTo(async (request, response) => {
      response.writeHead(303, {
        location: '/elsewhere',
        'set-cookie': ['a=1; HttpOnly', 'b=2'],
        'x-seen': `${request.method} ${request.url} ${request.headers.cookie} ${request.headers.host}`,
      });
      response.end(await buffer(request));
    });

    const options = { method: 'POST', body: bytes, headers: { cookie: 'c=3' }, redirect: 'manual' };
    const response = await fetch(`${door.url}/a%2Fb?q=%2B`, options);

    expect(response.status).toBe(303);
    expect(response.headers.get('location')).toBe('/elsewhere');
    expect(response.headers.getSetCookie()).toEqual(['a=1; HttpOnly', 'b=2']);
    expect(response.headers.get('x-seen')).toBe(`POST /stage/a%2Fb?q=%2B c=3 ${new URL(door.url).host}`);
    expect(Buffer.from(await response.arrayBuffer())).toEqual(bytes);
  });

  it('adds an Accept header when the client sent none', async () => {
    const door = await doorTo((request, response) => response.end(request.headers.accept));
    const [response] = await once(get(door.url), 'response');
    expect(String(await buffer(response))).toBe('*/*');
  });

  it('lets a few requests through at a time, and answers all of 300', async () => {
    let inside = 0;
    let most = 0;
    const gate = new EventTarget();
    const opened = once(gate, 'open');
    const door = await doorTo(async (_, response) => {
      most = Math.max(most, ++inside);
      await opened;
      inside--;
      response.end('ok');
    }, 4);

    const answers = Promise.all(Array.from({ length: 300 }, async () => (await fetch(door.url)).text()));
    await vi.waitUntil(() => inside >= 4, 10_000);
    // The inbox does not wait in that line.
    expect(await (await fetch(`${door.url}/inbox.json?count`)).json()).toEqual({ count: 0 });
    gate.dispatchEvent(new Event('open'));

    expect(await answers).toEqual(Array(300).fill('ok'));
    expect(most).toBe(4);
  }, 20_000);

  it('refuses a body that API Gateway would refuse', async () => {
    const stage = vi.fn();
    const door = await doorTo(stage);
    const response = await fetch(door.url, { method: 'POST', body: Buffer.alloc(10 * 1024 * 1024 + 1) });
    expect(await response.json()).toMatchObject({ status: 413, code: 'body-too-large' });
    expect(stage).not.toHaveBeenCalled();
  });

  it('says so when a URL is too long for API Gateway', async () => {
    const door = await doorTo(vi.fn());
    const response = await fetch(`${door.url}/v1/courses?cursor=${'a'.repeat(100_000)}`);
    expect(await response.json()).toMatchObject({ status: 414, code: 'url-too-long' });
  });

  it('answers 502 when the emulator hangs up, and 503 before the stack is ready', async () => {
    const broken = await doorTo((request) => request.destroy());
    expect((await fetch(broken.url)).status).toBe(502);

    const starting = await startFrontDoor(0, 1);
    onTestFinished(starting.close);
    expect((await fetch(`${starting.url}/health`)).status).toBe(503);
  });
});
