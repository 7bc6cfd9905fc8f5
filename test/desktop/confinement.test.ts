import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { canRunWith, findProgram } from '../support/programs.ts';
import { button, eventually, field, INTERRUPTION } from '../support/quote-screen.ts';
import { SECTIONS } from '../../renderer/frame/screens.ts';
import { settled } from '../support/tour.ts';
import { deskForTest, goTo, launchForTest, launchSetUp, openDraftIn } from './harness/at-desk.ts';
import { canOpenDesk, type Desk } from './harness/desk.ts';

function statusOf(pid: number) {
  const lines = readFileSync(`/proc/${pid}/status`, 'utf8').split('\n');
  return Object.fromEntries(lines.map((line) => line.split(/:?\s+/)).map(([name, ...values]) => [name, values]));
}

/** Watches the app and every process that it starts. */
function watchNetwork(desk: Desk) {
  const log = join(desk.temporary, 'calls');
  const calls = () => readFileSync(log, 'utf8').split('\n');
  return {
    under: ['strace', '-f', '-qq', '-s', '200', '-o', log, '-e', 'trace=connect,sendto,sendmsg,sendmmsg'],
    processes: () => new Set(calls().map((line) => parseInt(line))),
    /** A name is looked up by a packet to a name server, or through one of these local services. */
    contacts: () => calls().filter((line) => /sa_family=AF_INET|sun_path="[^"]*(resolve|avahi)/i.test(line)),
  };
}

async function loopbackListeners() {
  const heard: string[] = [];
  const tcp = createServer((socket) => (heard.push('tcp'), socket.destroy())).listen(0, '127.0.0.1');
  const udp = createSocket('udp4', () => heard.push('udp')).bind(0, '127.0.0.1');
  onTestFinished(() => void [tcp.close(), udp.close()]);
  await Promise.all([once(tcp, 'listening'), once(udp, 'listening')]);
  return { heard, tcp: tcp.address().port, udp: udp.address().port };
}

test.runIf(canOpenDesk)('the app runs as an ordinary user, and its page in Chromium’s sandbox', async () => {
  const app = await launchForTest(await deskForTest());
  const [main, page] = [statusOf(app.pid), statusOf(await app.pagePid())];
  expect([...main.Uid, ...page.Uid]).not.toContain('0');
  expect(page.NSpid.length, 'a namespace of its own').toBeGreaterThan(main.NSpid.length);
  expect(Number(page.Seccomp_filters), 'a filter of its own').toBeGreaterThan(Number(main.Seccomp_filters));
  expect(page.NoNewPrivs).toEqual(['1']);
});

describe.runIf(canRunWith(canOpenDesk, findProgram('strace')))('the network', () => {
  test('is not touched by any process of the app, from launch to exit', async () => {
    const desk = await deskForTest();
    const watch = watchNetwork(desk);
    const app = await launchSetUp(desk, { under: watch.under });
    const { page } = app;
    await openDraftIn(app, INTERRUPTION);
    await app.fill(field(page, 'Insured'), 'Ашипка and a misspeling');
    await app.click(button(page, 'Issue…'));
    await page.locator('.viewer canvas').first().waitFor();
    await app.click(button(page, 'Sign and issue'));
    await button(page, 'Done').waitFor();
    await app.click(button(page, 'Save PDF'));
    await app.saveAs(join(desk.documents, 'лист.pdf'));
    await app.click(button(page, 'Done'));
    for (const { route } of SECTIONS) {
      await goTo(app, route.name);
      await settled(app);
    }
    await app.click(button(page, 'Choose a file…'));
    await app.open(join(desk.documents, 'лист.pdf'));
    await page.locator('.viewer canvas').first().waitFor();
    await app.call('care.backup');
    const pagePid = await app.pagePid();
    expect(await app.close()).toBe(0);

    expect(watch.processes()).toContain(pagePid);
    expect(watch.contacts()).toEqual([]);
  });

  test('is closed to the page; and the watch does see a connection and a packet from a signing program', async () => {
    const desk = await deskForTest();
    const watch = watchNetwork(desk);
    const { heard, tcp, udp } = await loopbackListeners();
    const app = await launchSetUp(desk, { under: watch.under });
    await expect(app.page.evaluate((address) => fetch(address), `http://127.0.0.1:${tcp}/`)).rejects.toThrow();
    expect([heard, watch.contacts()]).toEqual([[], []]);

    const script = `echo > /dev/tcp/127.0.0.1/${tcp}; echo > /dev/udp/127.0.0.1/${udp}`;
    await app.call('settings.change', { externalSigner: { program: '/bin/bash', arguments: ['-c', script] } });
    await expect(app.call('signing.tryExternalSigner')).rejects.toThrow();
    await eventually(() => heard.toSorted()).toEqual(['tcp', 'udp']);
    expect(watch.contacts()).toEqual([tcp, udp].map((port) => expect.stringContaining(`htons(${port})`)));
  });
});
