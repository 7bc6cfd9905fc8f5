import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import type { ChecklistInput, ChoiceInput, GroupInput, ListInput } from '../../shared/tariffs/definition.ts';
import { openWorkstation, type Workstation } from '../support/workstation.ts';
import { median, percentile, type Measurement } from './measure.ts';

const ROUNDS = 5;
const KEYSTROKES = 60;
const OBJECTS = 20;
const BATCH_ROWS = 300_000;
const FRAME_MS = 1000 / 60;
const REASON = 'Подтверждено при осмотре';

declare global {
  interface Window {
    painted: Promise<number>;
  }
}

async function exampleOf({ call }: Workstation, product: string) {
  const request = (await call('pricing.example', { product }))!;
  const { fingerprint } = (await call('pricing.price', { request, lang: 'ru' })).tariff;
  return { request, inputs: (await call('pricing.definition', { fingerprint })).inputs };
}

/** Every field that the tariff has is filled in, and there are twenty objects with twelve perils each. */
async function fullProperty(workstation: Workstation): Promise<QuoteRequest> {
  const { request, inputs } = await exampleOf(workstation, 'property');
  const optionsOf = (list: string, field: string) =>
    Object.keys(((inputs[list] as ListInput).fields[field] as ChoiceInput).options);
  const perils = optionsOf('objects', 'perils').slice(0, 12);
  const factors = Object.keys((inputs.factors as ChecklistInput).items);
  Object.assign(request.inputs, {
    objects: Array.from({ length: OBJECTS }, (_, row) => ({
      name: `Корпус ${row + 1}`,
      kind: 'immovable',
      sumInsured: '18000000',
      perils,
    })),
    expenses: optionsOf('expenses', 'kind').map((kind) => ({ kind, sumInsured: '500000' })),
    factors: Object.fromEntries(factors.map((id) => [id, { effect: 'lowers', note: REASON }])),
    pml: '200000000',
  });
  return request;
}

/** All thirty coefficients, each with its reason. */
async function fullLiability(workstation: Workstation): Promise<QuoteRequest> {
  const { request, inputs } = await exampleOf(workstation, 'product-liability');
  const ids = Object.keys((inputs.coefficients as GroupInput).fields);
  request.inputs.coefficients = Object.fromEntries(ids.map((id) => [id, '1.01']));
  return { ...request, reasons: Object.fromEntries(ids.map((id) => [`coefficients.${id}`, REASON])) };
}

/** Times the next key from its own timestamp until the frame that shows its effect has been drawn. */
function armTimer(watchPremium: boolean) {
  window.painted = new Promise((resolve) => {
    let pressedAt = 0;
    addEventListener('keydown', (event) => (pressedAt = event.timeStamp), { capture: true, once: true });
    const afterNextFrame = () =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - pressedAt);
        port2.postMessage(null);
      });
    if (!watchPremium) return addEventListener('input', afterNextFrame, { once: true });
    const observer = new MutationObserver(() => {
      observer.disconnect();
      afterNextFrame();
    });
    observer.observe(document.querySelector('output')!, { characterData: true, childList: true, subtree: true });
  });
}

/** The 95th percentile of typing a digit and erasing it, at a quick typist's pace and out of step with the frames. */
async function typeFor(page: Page, watchPremium: boolean, keystrokes = KEYSTROKES) {
  await page.bringToFront();
  const times = [];
  for (let key = 0; key < keystrokes; key++) {
    await page.evaluate(armTimer, watchPremium);
    await sleep(60 + ((key * 7) % 17));
    await page.keyboard.down(key % 2 ? 'Backspace' : '7');
    times.push(await page.evaluate(() => window.painted));
    await page.keyboard.up(key % 2 ? 'Backspace' : '7');
  }
  return percentile(times, 0.95);
}

async function show({ page, address, call }: Workstation, request: QuoteRequest, path: string) {
  const { id } = await call('drafts.create', { request });
  await page.goto('about:blank');
  await page.goto(`${address}#/draft/${id}`);
  await page.locator(`[data-path="${path}"] input`).press('End');
  await typeFor(page, true, 20);
}

/** The least that any premium from the main process can cost: one input, one empty call, one line of text. */
async function showEcho({ page, address }: Workstation) {
  await page.goto(address);
  await page.locator('main h1').waitFor();
  await page.evaluate(() => {
    const [input, output] = [document.createElement('input'), document.createElement('output')];
    document.body.replaceChildren(input, output);
    input.focus();
    input.oninput = async () => {
      await (await fetch('api/app.info', { method: 'POST', body: '{}' })).json();
      output.textContent = `=${input.value}`;
    };
  });
  await typeFor(page, true, 20);
}

async function duringBatch(workstation: Workstation, work: () => Promise<number>) {
  const rows = Array.from({ length: BATCH_ROWS }, (_, row) => `01.01.2027;30.06.2027;${1_000_000 + row};fixed-costs`);
  const file = await workstation.offerFile('portfolio.csv', ['start;end;sumInsured;risks', ...rows].join('\n'));
  const order = { file, product: 'business-interruption', format: 'csv', lang: 'ru' } as const;
  const { jobId } = await workstation.call('batch.price', order);
  const state = () => workstation.call('jobs.state', { jobId });
  for (let job = await state(); job.state === 'running' && job.progress.done === 0; job = await state())
    await sleep(50);
  const time = await work();
  const ended = await state();
  if (ended.state !== 'running') throw new Error(`The batch ended before the typing did: ${JSON.stringify(ended)}`);
  await workstation.call('jobs.cancel', { jobId });
  while ((await state()).state === 'running') await sleep(50);
  return time;
}

async function measure(workstation: Workstation): Promise<Measurement[]> {
  const { page } = workstation;
  const bare = await page.context().newPage();
  await bare.setContent('<input>');
  await bare.locator('input').focus();
  const ms = (times: number[]) => `${median(times).toFixed(0)} ms`;
  const [liability, property] = [await fullLiability(workstation), await fullProperty(workstation)];
  const forms = {
    'a bare input that waits for an empty call': () => showEcho(workstation),
    'product liability with all 30 coefficients': () => show(workstation, liability, 'inputs.coefficients.activity'),
    [`property with ${OBJECTS} objects and every field`]: () => show(workstation, property, 'inputs.riskCoefficient'),
  };

  const measurements: Measurement[] = [];
  for (const [name, open] of Object.entries(forms)) {
    await open();
    const [plain, form]: [number[], number[]] = [[], []];
    while (form.length < ROUNDS) {
      plain.push(await typeFor(bare, false));
      form.push(await typeFor(page, true));
    }
    measurements.push({
      work: `Keystroke to painted answer, 95th percentile: ${name}`,
      against: 'a bare input in the same browser',
      ratios: form.map((time, round) => (time - plain[round]!) / FRAME_MS),
      unit: 'frames',
      target: { atMost: 1 },
      detail: `${ms(form)} against ${ms(plain)}`,
    });
  }

  const [idle, busy]: [number[], number[]] = [[], []];
  while (busy.length < ROUNDS) {
    idle.push(await typeFor(page, true));
    busy.push(await duringBatch(workstation, () => typeFor(page, true)));
  }
  return measurements.concat({
    work: 'The property form while a batch runs',
    against: 'idle',
    ratios: busy.map((time, round) => time / idle[round]!),
    target: { atMost: 2 },
    detail: `${ms(busy)} against ${ms(idle)}`,
  });
}

export async function run(): Promise<Measurement[]> {
  const data = mkdtempSync(join(tmpdir(), 'tarifnik-bench-'));
  const workstation = await openWorkstation({ data, lang: 'ru' });
  try {
    return await measure(workstation);
  } finally {
    await workstation.close();
    rmSync(data, { recursive: true, force: true });
  }
}
