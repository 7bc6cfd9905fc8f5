import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { build } from '../../scripts/build.js';
import { startHost } from '../support/browser-host.ts';
import { temporaryFolder } from '../support/folders.ts';

let host;
let port;
let base;

beforeAll(async () => {
  await build(['renderer']);
  host = await startHost({ data: temporaryFolder() });
  ({ port, pathname: base } = new URL(host.address));
});
afterAll(() => host.stop());

/** Unlike `fetch`, sends the path and the headers exactly as they are given. */
async function send(path, { method = 'GET', headers = {}, body = undefined } = {}) {
  const sent = request({ host: '127.0.0.1', port, path, method, headers, agent: false }).end(body);
  const [response] = await once(sent, 'response');
  const answer = { status: response.statusCode, headers: response.headers, body: await text(response) };
  sent.destroy();
  return answer;
}

const post = (route, body, headers = {}) => send(base + route, { method: 'POST', body, headers });

describe('admission', () => {
  test('the page is served under a policy that allows nothing from elsewhere', async () => {
    const { status, headers, body } = await send(base);
    expect([status, body]).toEqual([200, expect.stringMatching(/<!doctype html>/i)]);
    expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
    expect(headers['referrer-policy']).toBe('no-referrer');
  });

  test('a missing, cut or wrong token is refused, for the page and the API alike', async () => {
    for (const prefix of ['/', '//', `${base.slice(0, -2)}/`, `/${'0'.repeat(48)}/`, `/x${base}`]) {
      expect((await send(prefix)).status).toBe(403);
      expect((await send(`${prefix}api/app.info`, { method: 'POST', body: '{}' })).status).toBe(403);
    }
  });

  test('a foreign Host or Origin is refused even with the token, and changes nothing', async () => {
    const foreign = [
      { Host: `example.com:${port}` },
      { Host: '127.0.0.1' },
      { Origin: 'https://example.com' },
      { Origin: 'http://127.0.0.1:1' },
      { Origin: 'null' },
    ];
    for (const headers of foreign) {
      expect((await post('api/settings.change', '{"theme":"dark"}', headers)).status).toBe(403);
    }
    const own = await post('api/settings.read', '{}', { Origin: `http://127.0.0.1:${port}` });
    expect(JSON.parse(own.body).value.theme).toBe('system');
  });

  test.each([
    '../../package.json',
    '..%2f..%2fpackage.json',
    '%2e%2e/main/cli.js',
    '..\\..\\package.json',
    'assets/../../main/cli.js',
    'files/../../package.json',
    'assets',
    '%00',
    '%',
    '__proto__',
  ])('%s is outside the bundle', async (path) => {
    expect((await send(base + path)).status).toBe(404);
  });

  test('a call cannot be made by GET', async () => {
    expect((await send(`${base}api/app.info`)).status).toBe(404);
  });
});

describe('calls and files', () => {
  test.each([
    ['app.nothing', '{}'],
    ['constructor', '{}'],
    ['app.info', '{'],
    ['app.info', '{"extra":1}'],
    ['settings.change', '{"validityDays":"30"}'],
    ['app.info', '['.repeat(100_000)],
  ])('bad call %# is refused in words', async (method, body) => {
    expect(JSON.parse((await post(`api/${method}`, body)).body).failure.code).toBe('invalid-call');
  });

  test('a call over 16 MB and a file over 16 GB are refused before they are sent', async () => {
    const call = await post('api/app.info', '', { 'Content-Length': 16 * 2 ** 20 + 1 });
    expect(JSON.parse(call.body).failure.text.en).toContain('16 MB');
    const file = await post('files/?name=big.csv', '', { 'Content-Length': 16 * 2 ** 30 + 1 });
    expect(JSON.parse(file.body).failure.text.en).toContain('“big.csv” is too large');
    expect((await post('api/app.info', '{}', { 'Transfer-Encoding': 'chunked' })).status).toBe(411);
  });

  test('a file comes back byte for byte, as a download under its own name', async () => {
    const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 251));
    const file = await host.offerFile('Лист (№ 1)?.html', bytes);
    expect((await host.readFile(file)).equals(bytes)).toBe(true);
    const { headers } = await send(`${base}files/${file.id}`);
    expect(headers['content-type']).toBe('application/octet-stream');
    expect(decodeURIComponent(headers['content-disposition'])).toBe("attachment; filename*=UTF-8''Лист (№ 1)_.html");
  });
});

describe('launches', () => {
  test('each has its own token, and stopping it removes the files that it held', async () => {
    const temporary = temporaryFolder();
    const other = await startHost({ data: temporaryFolder(), env: { TMPDIR: temporary, TEMP: temporary } });
    expect(new URL(other.address).pathname).not.toBe(base);
    await other.offerFile('a.csv', 'a');
    expect(readdirSync(temporary)).toHaveLength(1);
    expect(await other.stop('SIGINT')).toBe(0);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('the files of a killed workstation are removed by the next', async () => {
    const temporary = temporaryFolder();
    const options = { data: temporaryFolder(), env: { TMPDIR: temporary, TEMP: temporary } };
    const killed = await startHost(options);
    await killed.offerFile('a.csv', 'a');
    await killed.stop('SIGKILL');
    const [left] = readdirSync(temporary);
    const next = await startHost(options);
    expect([typeof left, existsSync(`${temporary}/${left}`)]).toEqual(['string', false]);
    await next.stop();
  });
});
