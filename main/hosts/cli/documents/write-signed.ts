import { refuseProtectedFile } from '../../../storage/protected-files.ts';
import { writeWhole } from '../../../storage/write-file.ts';
import type { Invocation } from '../command.ts';

/** Writes a signed PDF, and beside it the external program's signature if there is one. */
export function writeSigned(invocation: Invocation, path: string, pdf: Uint8Array, detached?: Uint8Array): void {
  writeWhole(path, pdf);
  if (!detached) return;
  refuseProtectedFile(`${path}.sig`, invocation.dataFolder);
  writeWhole(`${path}.sig`, detached);
  invocation.tell({ ru: `Отдельная подпись: ${path}.sig`, en: `Detached signature: ${path}.sig` });
}

export async function warnIfNoInsurer(invocation: Invocation): Promise<void> {
  if ((await invocation.services()).settings.read().insurer.name.trim()) return;
  invocation.tell({
    ru: 'Страховщик не задан, поэтому в документе нет его наименования. Задайте его в настройках программы или командой «tarifnik settings --insurer НАЗВАНИЕ».',
    en: 'No insurer is set, so the document does not name one. Set it in the workstation’s Settings or with “tarifnik settings --insurer NAME”.',
  });
}
