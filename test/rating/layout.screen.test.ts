import { afterAll, describe, expect, test } from 'vitest';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { temporaryFolder } from '../support/folders.ts';
import { expectText, field, openDraft } from '../support/quote-screen.ts';
import { LAPTOP, LAPTOP_SCALED } from '../support/screen-checks.ts';
import { openWorkstation } from '../support/workstation.ts';

/** The window cannot be made smaller. */
const NARROWEST = { width: 800, height: 512 };

/** In laptop screens, with the example filled in. */
const MOST_SCREENS = {
  'business-interruption': 1.9,
  'cargo-delay': 2.6,
  'construction-delay': 2.6,
  'hazardous-facility': 1.8,
  'product-liability': 2.8,
  property: 2.1,
};

// Russian has the longer words.
const workstation = await openWorkstation({ data: temporaryFolder(), lang: 'ru', setUp: true });
afterAll(workstation.close);
const { page } = workstation;
const form = page.getByRole('form');

async function openExample(product: string, viewport = LAPTOP) {
  await page.setViewportSize(viewport);
  await openDraft(workstation, (await workstation.call('pricing.example', { product })) as QuoteRequest);
  await page.evaluate(() => document.fonts.ready);
}

/** Where the controls are, in the order of Tab, from the top left of all that scrolls. */
const controls = () =>
  form.evaluate((whole) => {
    const origin = whole.getBoundingClientRect();
    return [...whole.querySelectorAll('input, select, textarea')].map((control) => {
      const box = (control.closest('label') ?? control).getBoundingClientRect();
      const [left, top] = [box.left - origin.left, box.top - origin.top + whole.scrollTop];
      const path = control.closest('[data-path]')!.getAttribute('data-path')!;
      return { path, left, top, right: left + box.width, bottom: top + box.height };
    });
  });

/** The tallest band, in pixels, in which the left quarter of the form has no text and no control. */
const tallestGapOnTheLeft = () =>
  form.evaluate((whole) => {
    const { left, width } = whole.getBoundingClientRect();
    const boxes = [...whole.querySelectorAll('input, select, textarea, label, h2, h3, p, span, th')]
      .map((part) => part.getBoundingClientRect())
      .filter((box) => box.height > 0 && box.left < left + width / 4)
      .toSorted((a, b) => a.top - b.top);
    let [reached, tallest] = [boxes[0]!.top, 0];
    for (const { top, bottom } of boxes)
      [tallest, reached] = [Math.max(tallest, top - reached), Math.max(reached, bottom)];
    return tallest;
  });

describe.each(Object.entries(MOST_SCREENS))('the form of %s', (product, screens) => {
  test(`is at most ${screens} laptop screens tall, and leaves no column empty`, async () => {
    await openExample(product);
    expect(await form.evaluate(({ scrollHeight }) => scrollHeight)).toBeLessThan(screens * LAPTOP.height);
    expect(await tallestGapOnTheLeft()).toBeLessThan(100);
  });

  test('is read in the order of Tab, and nothing overlaps or is cut off, at any width', async () => {
    await openExample(product);
    for (const viewport of [LAPTOP, LAPTOP_SCALED, NARROWEST]) {
      await page.setViewportSize(viewport);
      const width = await form.evaluate(({ clientWidth }) => clientWidth);
      const astray = (await controls()).filter((control, place, all) => {
        const before = all[place - 1];
        const follows = !before || control.top >= before.bottom - 1 || control.left >= before.right - 1;
        return !follows || control.right > width;
      });
      expect(astray, `${viewport.width} px wide`).toEqual([]);
    }
  });
});

test('nothing moves as a term, a sum and a coefficient are typed', async () => {
  await page.setViewportSize(LAPTOP);
  await openDraft(workstation, { product: 'hazardous-facility' });
  await page.evaluate(() => document.fonts.ready);
  const blank = await controls();
  await field(page, 'Начало срока').fill('01.01.2099');
  await field(page, 'Окончание срока').fill('15.06.2099');
  await field(page, 'Страховая сумма').fill('1000000');
  await field(page, 'Местоположение').fill('1,2');
  await field(page, 'Обоснование: Местоположение').waitFor();
  await expectText(form, '5 месяцев 15 дней');
  expect((await controls()).filter(({ path }) => path !== 'reasons.coefficients.location')).toEqual(blank);
});
