import { installTestKey } from './keys.ts';
import { INSURER, openWorkstation, UNDERWRITER } from './workstation.ts';
import { SettingsFile } from '../../main/storage/settings-file.ts';

/** A workstation past first-run set-up, with a locked key that unlocks at once. */
export async function readyWorkstation(data: string, options: Partial<Parameters<typeof openWorkstation>[0]> = {}) {
  const settings = new SettingsFile(data);
  if (!settings.read().insurer.name) {
    settings.change({ insurer: { name: INSURER, details: '' }, underwriter: UNDERWRITER });
    await installTestKey(data, UNDERWRITER);
  }
  const w = await openWorkstation({ data, ...options }); w.page.setDefaultTimeout(40000); return w;
}
