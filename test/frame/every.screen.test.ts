import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { furnishOffice } from '../support/sample-office.ts';
import {
  LAPTOP,
  LAPTOP_SCALED,
  seriousAxeFindings,
  sidewaysOverflow,
  strayWords,
  wordsOnScreen,
} from '../support/screen-checks.ts';
import { settled, tour } from '../support/tour.ts';
import { openWorkstation } from '../support/workstation.ts';

const TOUR_MS = 900_000;

async function overflowAtBothScales(page) {
  await page.setViewportSize(LAPTOP_SCALED);
  const scaled = await sidewaysOverflow(page);
  await page.setViewportSize(LAPTOP);
  return [...scaled.map((fault) => `at 150%, ${fault}`), ...(await sidewaysOverflow(page))];
}

async function faultsOnScreen(page, lang, data) {
  const words = (await wordsOnScreen(page)).replaceAll(join(data, 'backups'), '').replaceAll(data, '');
  return [...(await seriousAxeFindings(page)), ...(await overflowAtBothScales(page)), ...strayWords(words, lang)];
}

const LOOKS = [
  { lang: 'ru', theme: 'light' },
  { lang: 'en', theme: 'dark' },
] as const;

test.each(LOOKS)(
  'in $lang and the $theme theme, every screen is accessible, translated and free of sideways scroll',
  async ({ lang, theme }) => {
    const data = temporaryFolder();
    const office = await furnishOffice(data, { lang, history: 2 });
    const workstation = await openWorkstation({ data, lang, theme });
    onTestFinished(workstation.close);
    const faults = [];
    for await (const stop of tour(workstation, office)) {
      faults.push(...(await faultsOnScreen(workstation.page, lang, data)).map((fault) => `${stop}: ${fault}`));
    }
    expect(faults).toEqual([]);
  },
  TOUR_MS,
);

test.each(LOOKS)(
  'in $lang and the $theme theme, so are the screens of an empty installation',
  async ({ lang, theme }) => {
    const data = temporaryFolder();
    const workstation = await openWorkstation({ data, lang, theme });
    onTestFinished(workstation.close);
    const { page, address } = workstation;
    for (const screen of ['products', 'archive', 'drafts', 'overview', 'settings/key', 'quote/1']) {
      await page.goto('about:blank');
      await page.goto(`${address}#/${screen}`);
      await settled(workstation);
      expect(await faultsOnScreen(page, lang, data), screen).toEqual([]);
    }
  },
);

test(
  'markup, SQL and formulas in names stay text on every screen, and a name with no spaces breaks no layout',
  async () => {
    const hostile = `=1+1 <img src=x onerror=document.title=7> "; DROP TABLE quotes ${'W'.repeat(60)}`;
    const data = temporaryFolder();
    // A certificate's name holds 64 characters.
    const retell = (typed: string) => (typed.startsWith('Андеррайтер') ? hostile.slice(0, 62) : hostile);
    const office = await furnishOffice(data, { lang: 'en', history: 0, retell });
    const workstation = await openWorkstation({ data, viewport: LAPTOP_SCALED });
    onTestFinished(workstation.close);
    const { page } = workstation;
    const showing = [];
    const faults = [];
    for await (const stop of tour(workstation, office)) {
      if ((await wordsOnScreen(page)).includes(hostile)) showing.push(stop);
      if ((await page.locator('img[src=x], [onerror]').count()) > 0) faults.push(`${stop}: a name became markup`);
      faults.push(...(await sidewaysOverflow(page)).map((fault) => `${stop}: ${fault}`));
    }
    expect(faults).toEqual([]);
    expect(showing).toEqual(
      expect.arrayContaining(['products', 'drafts', 'archive', 'issued-1', 'portfolio-results', 'verify-report']),
    );
    const { rows } = await workstation.call('archive.search', { filter: { text: '"; DROP TABLE quotes' } });
    expect(rows.map(({ insured }) => insured)).toEqual([hostile, hostile, hostile]);
  },
  TOUR_MS,
);
