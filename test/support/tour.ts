import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { words as backups } from '../../renderer/parts/backups/words.ts';
import { words as keys } from '../../renderer/parts/signing/words.ts';
import { words as verification } from '../../renderer/parts/verification/words.ts';
import { words as issued } from '../../renderer/screens/archive/issued/words.ts';
import { words as baseRates } from '../../renderer/screens/base-rates/words.ts';
import { words as portfolios } from '../../renderer/screens/portfolios/words.ts';
import { words as grid } from '../../renderer/screens/rating/grid/words.ts';
import { href, SETTINGS_SECTIONS, type Route } from '../../renderer/services/routes.ts';
import type { Text } from '../../shared/wording/text.ts';
import { CLIENTS } from './sample-names.ts';
import type { Office } from './sample-office.ts';
import type { Workstation } from './workstation.ts';

/** Waits until nothing is loading, and every page of a PDF that is in view has been drawn. */
export async function settled({ page }: Pick<Workstation, 'page'>) {
  await page.waitForFunction(async () => {
    const pending = () =>
      document.querySelector('[aria-busy=true], [role=progressbar]') ||
      !document.querySelector('main :is(h1, [role=alert])') ||
      (document.querySelector('.viewer') && !document.querySelector('.viewer :is(canvas, [role=alert])'));
    for (let calm = 0; calm < 3; calm = pending() ? 0 : calm + 1) {
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
    return document.fonts.ready;
  });
}

/** Five renewals, the last with a coefficient beyond the tariff. */
function portfolio({ lang, say }: Office) {
  const headings = {
    ru: 'Страхователь;Начало;Окончание;Страховая сумма;Риски;Коэффициент риска',
    en: 'Insured;Start;End;Sum insured;Risks;Risk coefficient',
  };
  const risk = { ru: 'Недополученная прибыль', en: 'Lost profit' }[lang];
  const rows = CLIENTS.map(({ name }, index) => {
    const insured = `"${say(name).replaceAll('"', '""')}"`;
    return [insured, '01.01.2027', '31.12.2027', `${index + 2}0 000 000`, risk, index < 4 ? `1.${index}` : '12'].join(
      ';',
    );
  });
  return [headings[lang], ...rows].join('\n');
}

/** With a group, a word that is not known, and a total that differs. */
const SCHEDULE: Text = {
  ru: 'Объект;Вид;Страховая сумма, тыс. руб.;Риски\nЦех;;900;\nСклад;Здание;800;пожар\nПресс;Агрегат;100;залив\nИтого;;950;',
  en: 'Item;Kind;Sum insured, thousand;Perils\nPlant;;900;\nShed;Building;800;fire\nPress;Rig;100;leak\nTotal;;950;',
};

/** Every screen, tab and main dialog of a furnished workstation. It pauses at each, giving its name. */
export async function* tour(workstation: Pick<Workstation, 'page' | 'call'>, office: Office): AsyncGenerator<string> {
  const { page } = workstation;
  const { lang } = office;
  const button = (text: Text) => page.getByRole('button', { name: text[lang] }).first();
  const drop = (name: string, content: string | Buffer) =>
    page
      .locator('main input[type=file]')
      .first()
      .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });

  async function open(route: Route) {
    const left = await page.$('main > *');
    await page.evaluate((hash) => (location.hash = hash), href(route));
    if (route.name !== 'settings') await left?.waitForElementState('hidden');
    await settled(workstation);
  }

  async function at(name: string) {
    await settled(workstation);
    return name;
  }

  async function* dialog(name: string, opening: () => Promise<unknown>) {
    await opening();
    await page.getByRole('dialog').waitFor();
    yield at(name);
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }

  async function* clientView(name: string) {
    await page.keyboard.press('F9');
    await page.locator('.client-view h1').waitFor();
    yield at(name);
    await page.keyboard.press('F9');
  }

  async function* tabs(name: string) {
    for (const [index, tab] of (await page.getByRole('tab').all()).entries()) {
      await tab.click();
      yield at(`${name}-${index + 1}`);
    }
  }

  await page.locator('main .row-link').first().waitFor();
  yield at('products');
  yield* dialog('shortcuts', () => page.keyboard.press('F1'));
  yield* dialog('quick-search', () => page.keyboard.press('Control+k'));

  for (const [product, id] of Object.entries(office.drafts)) {
    await open({ name: 'draft', id });
    yield `form-${product}`;
  }
  await open({ name: 'draft', id: office.options });
  yield 'form-options';
  yield* dialog('comparison', () => page.keyboard.press('Alt+c'));
  yield* dialog('target', () => page.keyboard.press('Alt+t'));
  yield* dialog('step', () => page.locator('button.line[aria-haspopup=dialog]').first().click());
  yield* dialog('preview', () => page.keyboard.press('Control+Enter'));
  yield* dialog('offer-preview', () => page.keyboard.press('Control+Shift+Enter'));
  yield* clientView('client-view');
  const blank = await workstation.call('drafts.create', {
    request: { product: 'property', start: '', end: '', inputs: {} },
  });
  await open({ name: 'draft', id: blank.id });
  yield 'form-blank';
  yield* dialog('schedule', async () => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(grid.fromFile).click()]);
    await chooser.setFiles({ name: '2027.csv', mimeType: '', buffer: Buffer.from(SCHEDULE[lang]) });
  });

  for (const name of ['drafts', 'archive', 'overview'] as const) {
    await open({ name });
    await page.getByRole('table').first().waitFor();
    yield name;
  }
  yield* clientView('client-cover');
  await open({ name: 'quote', number: office.referred });
  yield 'issued-referred';
  yield* dialog('indication', () => page.keyboard.press('Control+Shift+Enter'));
  await open({ name: 'offer', number: office.offer });
  yield 'offer';
  await open({ name: 'quote', number: office.revision });
  yield* tabs('issued');
  await button(issued.basedOn).click();
  yield at('issued-menu');
  await page.keyboard.press('Escape');

  await open({ name: 'portfolios' });
  yield 'portfolios';
  await drop('2027.csv', portfolio(office));
  await page.getByRole('table').waitFor();
  yield at('portfolio-columns');
  await button(portfolios.price).click();
  await button(portfolios.saveResult).waitFor();
  yield at('portfolio-results');

  await open({ name: 'tariffs' });
  await page.getByRole('tab').first().waitFor();
  yield* tabs('tariffs');
  const tariff = readFileSync(join(PACKAGE_ROOT, 'resources', 'tariffs', 'business-interruption.2.yaml'), 'utf8');
  const edition = tariff
    .replace("edition: '2'", "edition: '3'\neffectiveFrom: 2099-01-01")
    .replace('lost-profit: 0.19', 'lost-profit: 0.21');
  // The examples' premiums rise by 0.42 / 0.40.
  const repriced = edition
    .replace('168000.00', '176400.00')
    .replace('200537.63', '210564.52')
    .replace('240000.00', '252000.00')
    .replace(' 8000.00', ' 8400.00');
  yield* dialog('tariff-faults', () => drop('3.yaml', edition));
  yield* dialog('tariff-review', () => drop('3.yaml', repriced));

  await open({ name: 'rulings' });
  yield 'rulings';
  yield* dialog('ruling-confirm', () => page.locator('main td button').first().click());
  await page.locator('main button[aria-expanded]').click();
  yield at('rulings-others');

  await open({ name: 'base-rates' });
  await button(baseRates.fromTariff).click();
  await page.getByRole('menuitem').first().click();
  yield at('base-rates');

  await open({ name: 'verify' });
  yield 'verify';
  await drop('1.pdf', office.sheets.referred);
  await page.locator('.viewer').waitFor();
  yield at('verify-report');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(verification.openAnother).click()]);
  await chooser.setFiles({ name: '2.pdf', mimeType: '', buffer: office.sheets.offer });
  await page.getByRole('heading', { name: verification.offerTitle[lang] }).waitFor();
  yield at('verify-offer');

  for (const section of SETTINGS_SECTIONS) {
    await open({ name: 'settings', section });
    await page.locator(`main a[aria-current][href$="/${section}"]`).waitFor();
    if (section === 'care') await button(backups.check).click();
    yield at(`settings-${section}`);
    if (section === 'key') yield* dialog('change-passphrase', () => button(keys.changePassphrase).click());
  }
}
