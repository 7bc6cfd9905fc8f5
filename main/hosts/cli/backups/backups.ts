import { resolve } from 'node:path';
import type { ArchiveProblem } from '../../../../shared/backups/api.ts';
import {
  backupSummary,
  checkSummary,
  leftBehindSummary,
  mergeSummary,
  restoreSummary,
} from '../../../../shared/backups/words.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import { backUpIfDue } from '../../../workstation/backups/automatic-backups.ts';
import { backUp, check, merge, restore } from '../../../workstation/backups/backups.ts';
import type { ExitStatus, Invocation } from '../command.ts';

const backupAt = (name: string): { path: string; name: string } => ({ path: resolve(name), name });
const bullets = (problems: ArchiveProblem[], lang: Lang): string[] => problems.map(({ text }) => `  - ${text[lang]}`);
const worded = (problems: ArchiveProblem[], lang: Lang): object[] =>
  problems.map(({ text, ...problem }) => ({ ...problem, message: text[lang] }));

export async function runCheck(invocation: Invocation): Promise<ExitStatus> {
  const { lang } = invocation;
  const report = await check(await invocation.services());
  const ok = report.problems.length === 0;
  const head = { ru: `Отпечаток журнала: ${report.head}`, en: `The trail’s fingerprint: ${report.head}` }[lang];
  const advice = {
    ru: 'Команда «tarifnik repair» соберёт архив заново из уцелевшего и из копий на этом компьютере.',
    en: '“tarifnik repair” rebuilds the archive from what is whole in it and in this PC’s own copies.',
  }[lang];
  const details = ok ? [report.head && head] : [...bullets(report.problems, lang), advice];
  await invocation.print({ ok, ...report, problems: worded(report.problems, lang) }, () =>
    [checkSummary(report, lang), ...details].filter(Boolean).join('\n'),
  );
  return ok ? 0 : 1;
}

export async function runBackup(invocation: Invocation): Promise<ExitStatus> {
  const file = resolve(invocation.operands[0] ?? '');
  const report = await backUp(file, await invocation.services());
  await invocation.print({ file, ...report }, () => `${backupSummary(report, invocation.lang)}\n${file}`);
  return 0;
}

async function backUpAfterwards(invocation: Invocation): Promise<void> {
  const warning = await backUpIfDue(await invocation.services());
  if (warning) invocation.tell(warning);
}

/** Also `repair`, which names no file. */
export async function runRestore(invocation: Invocation): Promise<ExitStatus> {
  const { lang, operands } = invocation;
  const report = await restore(operands.map(backupAt)[0], await invocation.services());
  const { replaced, lost, remarks } = report;
  const lines = [restoreSummary(report, lang), ...bullets(remarks, lang)];
  if (lost.length > 0)
    lines.push({ ru: 'Не удалось спасти:', en: 'Could not be rescued:' }[lang], ...bullets(lost, lang));
  if (replaced)
    lines.push(`${{ ru: 'Прежний архив сохранён', en: 'The replaced archive is kept' }[lang]}: ${replaced.path}`);
  if (replaced?.quotesLeftThere) {
    const way = { ru: 'Вернуть', en: 'To bring that back' }[lang];
    lines.push(`${leftBehindSummary(replaced.numbers, lang)} ${way}: tarifnik merge "${replaced.path}"`);
  }
  await invocation.print({ ...report, lost: worded(lost, lang), remarks: worded(remarks, lang) }, () =>
    lines.join('\n'),
  );
  await backUpAfterwards(invocation);
  return lost.length > 0 ? 1 : 0;
}

/** One bad file does not stop the others; the first failure decides the exit status. */
export async function runMerge(invocation: Invocation): Promise<ExitStatus> {
  const { lang, operands } = invocation;
  const services = await invocation.services();
  const failures: UserError[] = [];
  let [status, merged]: [ExitStatus, boolean] = [0, false];
  for (const file of operands) {
    try {
      const report = await merge({ backup: backupAt(file), salvage: invocation.flag('salvage') }, services);
      const { conflicts, leftOut } = report;
      const section = (title: string, problems: ArchiveProblem[]): string[] =>
        problems.length > 0 ? [title, ...bullets(problems, lang)] : [];
      await invocation.print(
        { file, ...report, conflicts: worded(conflicts, lang), leftOut: worded(leftOut, lang) },
        () =>
          [
            `${file}: ${mergeSummary(report, lang)}`,
            ...section({ ru: 'Расхождения:', en: 'Conflicts:' }[lang], conflicts),
            ...section({ ru: 'Не принято:', en: 'Left out:' }[lang], leftOut),
          ].join('\n'),
      );
      merged = true;
      if (conflicts.length + leftOut.length > 0) status = 1;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.push(error);
    }
  }
  if (merged) await backUpAfterwards(invocation);
  for (const { failure } of failures.slice(1)) invocation.tell(failure.text);
  if (failures[0]) throw failures[0];
  return status;
}
