// Draws every picture in docs/images again, from a fictional underwriter's work.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { LANGS, type Lang } from '../../shared/wording/text.ts';
import { furnishOffice } from '../support/sample-office.ts';
import { LAPTOP, wordsOnScreen } from '../support/screen-checks.ts';
import { tour } from '../support/tour.ts';
import { openWorkstation } from '../support/workstation.ts';

const IMAGES = join(PACKAGE_ROOT, 'docs', 'images');
const GUIDE_WINDOW = { width: 1100, height: 620 };

/** The user guide's pictures, by the stop of the tour at which each is taken. */
const PICTURES: Record<string, string> = {
  products: 'products',
  'form-property': 'form',
  comparison: 'options',
  archive: 'archive',
  overview: 'overview',
  'issued-referred': 'issued',
  'portfolio-results': 'portfolio',
  'verify-report': 'verify',
};

async function takePictures(lang: Lang, data: string) {
  const office = await furnishOffice(data, { lang, history: 24 });
  const workstation = await openWorkstation({ data, lang, viewport: GUIDE_WINDOW });
  const { page } = workstation;

  async function shoot(name: string) {
    if ((await wordsOnScreen(page)).includes(data)) throw new Error(`${name} would show a path of this machine`);
    await page.mouse.move(0, 0);
    await page.evaluate(() => (document.activeElement as HTMLElement).blur());
    await page.screenshot({ path: join(IMAGES, `${name}.png`) });
    console.log(`docs/images/${name}.png`);
  }

  try {
    for await (const stop of tour(workstation, office)) {
      if (PICTURES[stop]) await shoot(`${PICTURES[stop]}.${lang}`);
      if (lang === 'en' && stop === 'form-business-interruption') {
        await page.setViewportSize(LAPTOP);
        await shoot('workstation');
        await page.setViewportSize(GUIDE_WINDOW);
      }
      if (stop === Object.keys(PICTURES).at(-1)) break;
    }
  } finally {
    await workstation.close();
  }
  if (lang === 'en') {
    execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '90', '-', join(IMAGES, 'sheet')], {
      input: office.sheets.first,
    });
    console.log('docs/images/sheet.png');
  }
}

mkdirSync(IMAGES, { recursive: true });
for (const lang of LANGS) {
  const data = mkdtempSync(join(tmpdir(), 'tarifnik-screenshots-'));
  await takePictures(lang, data).finally(() => rmSync(data, { recursive: true, force: true }));
}
