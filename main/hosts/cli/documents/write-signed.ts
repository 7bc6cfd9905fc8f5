import { UserError } from '../../../../shared/wording/user-error.ts';
import { refuseProtectedFile } from '../../../storage/protected-files.ts';
import { writeWhole } from '../../../storage/write-file.ts';
import type { DocumentFile } from '../../../workstation/documents/tasks.ts';
import type { Invocation } from '../command.ts';

/** Writes a signed PDF, and beside it the external program's signature if there is one. */
export function writeSigned(invocation: Invocation, path: string, pdf: Uint8Array, detached?: Uint8Array): void {
  writeWhole(path, pdf);
  if (!detached) return;
  refuseProtectedFile(`${path}.sig`, invocation.dataFolder);
  writeWhole(`${path}.sig`, detached);
  invocation.tell({ ru: `Отдельная подпись: ${path}.sig`, en: `Detached signature: ${path}.sig` });
}

/** The document is archived by now, so if its file cannot be written the user must not issue it again. */
export function writeIssued(
  invocation: Invocation,
  path: string,
  number: string,
  file: Omit<DocumentFile, 'warnings'>,
): void {
  try {
    writeSigned(invocation, path, file.bytes, file.detachedSignature);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { code, kind, text } = error.failure;
    const command = `tarifnik show ${number} --out SHEET.pdf`;
    const words = {
      ru: `${text.ru} Документ № ${number} выпущен и хранится в архиве, повторять выпуск не нужно. Получить файл: ${command}`,
      en: `${text.en} No. ${number} is issued and is in the archive, so do not issue it again. To get its file: ${command}`,
    };
    throw new UserError(code, words, { kind, cause: error });
  }
}

/** Writes an archived document where `--out` says, if it does; with `--answered`, its approved copy. */
export async function writeArchived(invocation: Invocation, number: string, hasDetached: boolean): Promise<void> {
  const wantsAnswer = invocation.flag('answered');
  if (invocation.option('out') === undefined && !wantsAnswer) return;
  const [path, { archive }] = [invocation.requiredOption('out'), await invocation.services()];
  const bytes = await (wantsAnswer ? archive.answeredSheet(number) : archive.sheet(number));
  if (!bytes) {
    throw new UserError('no-answer', {
      ru: `По расчёту № ${number} нет ответа от доверенного согласующего.`,
      en: `Quote No. ${number} has no answer from a trusted approver.`,
    });
  }
  const detached = hasDetached && !wantsAnswer ? await archive.detachedSignature(number) : undefined;
  writeSigned(invocation, path, bytes, detached);
}

export async function warnIfNoInsurer(invocation: Invocation): Promise<void> {
  if ((await invocation.services()).settings.read().insurer.name.trim()) return;
  invocation.tell({
    ru: 'Страховщик не задан, поэтому в документе нет его наименования. Задайте его в настройках программы или командой «tarifnik settings --insurer НАЗВАНИЕ».',
    en: 'No insurer is set, so the document does not name one. Set it in the workstation’s Settings or with “tarifnik settings --insurer NAME”.',
  });
}
