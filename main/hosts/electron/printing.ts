import type { WebContents } from 'electron';
import type { Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';

const NO_PRINTER: Text = {
  ru: 'На этом компьютере нет принтера. Добавьте его в настройках системы или сохраните PDF и напечатайте на другом компьютере.',
  en: 'This PC has no printer. Add one in the system’s settings, or save the PDF and print it on another PC.',
};

const NOT_PRINTED: Text = {
  ru: 'Не удалось напечатать. Проверьте принтер или сохраните PDF и напечатайте его из другой программы.',
  en: 'Printing failed. Check the printer, or save the PDF and print it from another program.',
};

/** Prints the page through the system's dialog. The page's own `print()` says nothing when it fails. */
export async function printPage(page: WebContents): Promise<void> {
  // Asked first, because with no printer Electron may show no dialog and never answer.
  if ((await page.getPrintersAsync()).length === 0) throw new UserError('no-printer', NO_PRINTER, { kind: 'unusable' });
  // With no options: some releases refuse any as “Invalid printer settings” (electron/electron#52266).
  const [printed, reason] = await new Promise<[boolean, string]>((resolve) =>
    page.print({}, (...outcome) => resolve(outcome)),
  );
  if (!printed && !/cancel/i.test(reason)) throw new UserError('not-printed', NOT_PRINTED, { kind: 'unusable' });
}
