import { today } from '../../../../shared/formats/date.ts';
import { showCount } from '../../../../shared/formats/show-number.ts';
import type { TariffFinding } from '../../../../shared/tariffs/tariff-finding.ts';
import type { Lang, Noun } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import { isZipped } from '../../../spreadsheets/file-kind.ts';
import { checkTariff } from '../../../tariffs/check/check-tariff.ts';
import { readEditionText } from '../../../tariffs/editions/signed-file.ts';
import type { WorkbookEdition } from '../../../tariffs/workbook/edition-from-workbook.ts';
import type { ExitStatus, Invocation } from '../command.ts';

const NOUNS: Record<TariffFinding['severity'], Noun> = {
  error: { ru: ['ошибка', 'ошибки', 'ошибок'], en: ['error', 'errors'] },
  warning: { ru: ['предупреждение', 'предупреждения', 'предупреждений'], en: ['warning', 'warnings'] },
};

export function findingJson({ severity, code, line, column, cell, path, text }: TariffFinding, lang: Lang): object {
  return { severity, code, line, column, cell: cell?.[lang], path: path.join('.'), message: text[lang] };
}

/** A workbook with errors is refused, with the cell of each. */
async function workbookIn(path: string, invocation: Invocation): Promise<WorkbookEdition> {
  const { importWorkbook } = await import('../../../workstation/tariffs/candidate.ts');
  return importWorkbook({ path, name: path, fallbackDate: today() }, await invocation.services());
}

/** Prints findings as compilers do, so that an editor can jump to them. */
async function checkFile(file: string, invocation: Invocation): Promise<boolean> {
  const { lang } = invocation;
  const book = isZipped(file, file) ? await workbookIn(file, invocation) : undefined;
  const { tariff, errors, ...checked } = checkTariff((book ?? readEditionText(file)).source);
  const { warnings } = book ?? checked;
  const findings = [...errors, ...warnings];
  const json = {
    file,
    ok: errors.length === 0,
    ...tariff?.ref,
    findings: findings.map((found) => findingJson(found, lang)),
  };
  await invocation.print(json, () =>
    [
      ...findings.map(
        ({ line, column, cell, severity, code, text }) =>
          `${file}:${cell ? ` ${cell[lang]}` : `${line}:${column}`}: ${NOUNS[severity][lang][0]}: ${text[lang]} [${code}]`,
      ),
      `${file}: ${showCount(errors.length, NOUNS.error, lang)}, ${showCount(warnings.length, NOUNS.warning, lang)}`,
    ].join('\n'),
  );
  return errors.length === 0;
}

export async function check(invocation: Invocation): Promise<ExitStatus> {
  let passed = true;
  let unreadable: UserError | undefined;
  for (const file of invocation.operands) {
    try {
      passed = (await checkFile(file, invocation)) && passed;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (unreadable) invocation.tell(unreadable.failure.text);
      unreadable = error;
    }
  }
  if (unreadable) throw unreadable;
  return passed ? 0 : 1;
}
