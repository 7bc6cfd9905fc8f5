import { onTestFinished } from 'vitest';
import { fileOf } from '../signing/sheets.ts';
import { openWorkstation } from './workstation.ts';

/** A workstation for the length of one test, with the few things that a user does at it. */
export async function sitDown(options: Parameters<typeof openWorkstation>[0]) {
  const pc = await openWorkstation(options);
  onTestFinished(() => pc.close());
  const { page } = pc;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  return {
    ...pc,
    button,
    open: (route: string) => page.goto(`${pc.address}#/${route}`),
    sees: (words: string | RegExp) => page.getByText(words).first().waitFor(),
    save: async (name: string) => {
      const saved = await pc.saved(() => button(name).click());
      return fileOf(saved.bytes, saved.name);
    },
    async choose(name: string, ...paths: string[]) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()]);
      await chooser.setFiles(paths);
    },
    async unlock() {
      await page.getByLabel('Key passphrase').fill(pc.passphrase);
      await page.keyboard.press('Enter');
    },
  };
}
