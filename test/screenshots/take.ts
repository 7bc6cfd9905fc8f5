// Draws every picture in docs/images again: the packed app's real window, with a fictional underwriter's work.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { issueOffer } from '../../main/workstation/offers/issue-offer.ts';
import { addDays, today } from '../../shared/formats/date.ts';
import { termEnd } from '../../shared/formats/term.ts';
import { LANGS, type Lang } from '../../shared/wording/text.ts';
import { officePc, REQUEST } from '../archive/office-pc.ts';
import { launchApp } from '../desktop/harness/app-window.ts';
import { openDesk, type Desk } from '../desktop/harness/desk.ts';
import { furnishOffice } from '../support/sample-office.ts';
import { LAPTOP, wordsOnScreen } from '../support/screen-checks.ts';
import { settled, tour } from '../support/tour.ts';

const IMAGES = join(PACKAGE_ROOT, 'docs', 'images');
const GUIDE_WINDOW = { width: 1100, height: 648 };

/** The user guide's pictures, by the stop of the tour at which each is taken. */
const PICTURES: Record<string, string> = {
  products: 'products',
  'form-property': 'form',
  comparison: 'options',
  'client-view': 'client-view',
  archive: 'archive',
  overview: 'overview',
  'issued-referred': 'issued',
  'portfolio-results': 'portfolio',
  'verify-report': 'verify',
};

async function twoOptionOffer(desk: Desk) {
  const { services, issue } = await officePc(mkdtempSync(join(desk.home, 'offer-')), 'Sample Underwriter');
  const insurer = { name: 'Example Insurance JSC', details: 'Licence 0000 · 1 Sample Street, Exampleton' };
  services.settings.change({ insurer, contact: '+7 000 000-00-00 · underwriter@example.com' });
  const start = addDays(today(), 45);
  const shared = {
    insured: { name: 'Example LLC', inn: '7701234560' },
    start,
    end: termEnd(start, 12),
    subject: 'The furniture works at 12 Mill Lane, Exampleton',
    conditions: 'Time excess of 10 days for each loss.\nCover begins once the works have been surveyed.',
  };
  const inputs = { ...REQUEST.inputs, risks: ['fixed-costs', 'lost-profit', 'lost-rent'] };
  const quotes = [await issue(shared), await issue({ ...shared, inputs, payment: { count: 2, everyMonths: 6 } })];
  const numbers = quotes.map(({ number }) => number);
  return (await issueOffer(numbers, 'en', services).finally(services.close)).bytes;
}

async function takePictures(desk: Desk, lang: Lang) {
  const data = mkdtempSync(join(desk.home, 'data-'));
  const office = await furnishOffice(data, { lang, history: 24 });
  const app = await launchApp(desk, { data, lang });
  const { page, window } = app;

  async function shoot(name: string, { width, height } = GUIDE_WINDOW) {
    if ((await wordsOnScreen(page)).includes(desk.home)) throw new Error(`${name} would show a path of this machine`);
    await page.mouse.move(0, 0);
    await page.evaluate(() => (document.activeElement as HTMLElement).blur());
    await app.resize(width, height);
    await settled(app);
    await desk.photograph(join(IMAGES, `${name}.png`), window);
    console.log(`docs/images/${name}.png`);
  }

  await app.restore();
  await app.resize(GUIDE_WINDOW.width, GUIDE_WINDOW.height);
  for await (const stop of tour(app, office)) {
    if (PICTURES[stop]) await shoot(`${PICTURES[stop]}.${lang}`);
    if (lang === 'en' && stop === 'form-business-interruption') await shoot('workstation', LAPTOP);
    if (stop === Object.keys(PICTURES).at(-1)) break;
  }
  if (lang !== 'en') return;
  for (const [name, input] of Object.entries({ sheet: office.sheets.first, offer: await twoOptionOffer(desk) })) {
    execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '90', '-', join(IMAGES, name)], { input });
    console.log(`docs/images/${name}.png`);
  }
}

mkdirSync(IMAGES, { recursive: true });
for (const lang of LANGS) {
  const desk = await openDesk({ width: 1600, height: 900 });
  await takePictures(desk, lang).finally(desk.close);
}
