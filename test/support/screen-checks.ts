import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from 'playwright-core';
import type { Lang } from '../../shared/wording/text.ts';

/** A 1366×768 laptop at 100% and at 150%. */
export const LAPTOP = { width: 1366, height: 768 };
export const LAPTOP_SCALED = { width: 911, height: 512 };

export async function seriousAxeFindings(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
}

/** Whatever scrolls sideways, or is cut off by its card. A wide table may scroll in a labelled frame of its own. */
export function sidewaysOverflow(page: Page) {
  return page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return [...document.querySelectorAll<HTMLElement>('html, body *:not(input, textarea, select)')]
      .filter((box) => box.clientWidth > 0 && box.scrollWidth > box.clientWidth + 1)
      .filter((box) => box.matches('html') || /auto|scroll|clip/.test(getComputedStyle(box).overflowX))
      .filter((box) => !box.matches('[tabindex="0"]:has(> table)'))
      .map((box) => `${box.localName}.${box.className} is ${box.scrollWidth - box.clientWidth}px too wide`);
  });
}

/** All that a user can read or hear on the screen. */
export function wordsOnScreen(page: Page) {
  return page.evaluate(() => {
    const spoken = [...document.querySelectorAll('body *')].flatMap((element) =>
      ['aria-label', 'title', 'placeholder', 'alt'].map((name) => element.getAttribute(name) ?? ''),
    );
    return [document.title, document.body.innerText, ...spoken].join('\n');
  });
}

/** Names of keys, formats and programs, and the symbols of formulas. */
const LATIN_IN_RUSSIAN =
  /^(English|Ctrl|Alt|Shift|Enter|Esc|Delete|PgUp|PgDn|Excel|Windows|Tarifnik|[A-Z\d]+|[A-Z][a-z]{1,2}|cer|crt|pem|p7b|p12|pdf|xlsx|csv|yaml|pfx|sig|[\da-f]+)$/;

/** Words of the other language, and anything that a program rather than a person would write. */
export function strayWords(text: string, lang: Lang) {
  const foreign =
    lang === 'en'
      ? (text.match(/\p{Script=Cyrillic}+/gu) ?? []).filter((word) => word !== 'Русский')
      : (text.match(/[A-Za-z\d]{3,}/g) ?? []).filter((word) => !LATIN_IN_RUSSIAN.test(word));
  const code = text.match(/\b(undefined|null|NaN)\b|\[object |\{"|\b(?!Pg)[a-z]{2,}[A-Z][a-z]+\w*/g) ?? [];
  return [...new Set([...foreign, ...code])];
}
