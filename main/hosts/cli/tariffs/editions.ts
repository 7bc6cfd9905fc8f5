import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import type { EditionImpact } from '../../../../shared/tariffs/api.ts';
import { signatureInWords } from '../../../../shared/tariffs/edition-words.ts';
import { inBoth, type Lang } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import type { Tariff } from '../../../rating/tariff.ts';
import { writeWhole } from '../../../storage/write-file.ts';
import { joinSignature, readEditionText, type EditionText } from '../../../tariffs/editions/signed-file.ts';
import { readTariff } from '../../../tariffs/read-tariff.ts';
import { exportTemplate, exportWorkbook } from '../../../tariffs/workbook/export-workbook.ts';
import type { Services } from '../../../workstation/services.ts';
import { namedEdition, openEdition, textOf } from '../../../workstation/tariffs/browse.ts';
import {
  candidateOf,
  importWorkbook,
  readCandidateText,
  type WorkbookOrder,
} from '../../../workstation/tariffs/candidate.ts';
import { editionImpact, installEdition, replacedBy, reviewEdition } from '../../../workstation/tariffs/install.ts';
import { signEdition } from '../../../workstation/tariffs/signatures.ts';
import { usageError, type ExitStatus, type Invocation } from '../command.ts';
import { unlockForCommand } from '../signing/passphrase.ts';
import { findingJson } from './check.ts';
import { documentLines } from './document-lines.ts';
import { impactJson, impactLines, reviewJson, reviewLines } from './review-lines.ts';

const TARIFF_FILE = /\.ya?ml$/i;

function orderOf({ operands: [path = ''], option }: Invocation): WorkbookOrder {
  return { path, name: path, edition: option('edition'), effectiveFrom: option('from'), baseFile: option('base') };
}

async function candidateText(invocation: Invocation, services: Services): ReturnType<typeof readCandidateText> {
  const order = orderOf(invocation);
  const text = await readCandidateText(order, services);
  if (text.fromWorkbook || (order.edition ?? order.effectiveFrom ?? order.baseFile) === undefined) return text;
  throw usageError({
    ru: 'Параметры --edition, --from и --base относятся только к книге Excel. В файле тарифа измените edition и effectiveFrom.',
    en: 'The options --edition, --from and --base are only for a workbook. In a tariff file, change edition and effectiveFrom.',
  });
}

function namedText({ operands: [named = ''], option }: Invocation, services: Services): EditionText {
  const isFile = !services.tariffs.allProductIds().includes(named) && (TARIFF_FILE.test(named) || existsSync(named));
  return isFile ? readEditionText(named) : textOf(namedEdition(named, option('edition'), services));
}

function outputPath(invocation: Invocation, endings: RegExp, shown: string): string {
  const path = invocation.requiredOption('out');
  if (endings.test(path)) return path;
  throw usageError({
    ru: `Имя файла в --out должно оканчиваться на ${shown}.`,
    en: `The name given to --out must end in ${shown}.`,
  });
}

async function printWritten(invocation: Invocation, file: string, tariff?: Tariff): Promise<ExitStatus> {
  const written = { ru: `Записан файл ${file}`, en: `Wrote ${file}` };
  await invocation.print({ ...tariff?.ref, file }, () => written[invocation.lang]);
  return 0;
}

export async function show(invocation: Invocation): Promise<ExitStatus> {
  const { lang, operands } = invocation;
  const services = await invocation.services();
  const text = namedText(invocation, services);
  const { ref } = readTariff(text.source, operands[0]);
  const edition = openEdition(text, lang, services);
  const { definition, signature } = edition;
  const errors = edition.errors.map((error) => findingJson(error, lang));
  await invocation.print({ ...ref, signature, definition, errors }, () => documentLines(edition, ref, lang).join('\n'));
  return 0;
}

export async function exportEdition(invocation: Invocation): Promise<ExitStatus> {
  const out = outputPath(invocation, /\.(xlsx|ya?ml)$/i, '.xlsx, .yaml');
  const text = namedText(invocation, await invocation.services());
  const tariff = readTariff(text.source, invocation.operands[0]);
  if (TARIFF_FILE.test(out)) writeWhole(out, joinSignature(text));
  else await exportWorkbook(out, tariff.definition, tariff.ref.fingerprint, invocation.lang);
  return printWritten(invocation, out, tariff);
}

export async function template(invocation: Invocation): Promise<ExitStatus> {
  const out = outputPath(invocation, /\.xlsx$/i, '.xlsx');
  await exportTemplate(out, invocation.lang);
  return printWritten(invocation, out);
}

export async function importEdition(invocation: Invocation): Promise<ExitStatus> {
  const { lang } = invocation;
  const file = outputPath(invocation, TARIFF_FILE, '.yaml');
  const [order, services] = [orderOf(invocation), await invocation.services()];
  const candidate = candidateOf(await importWorkbook(order, services), order.name);
  const base = order.baseFile === undefined ? undefined : readTariff(readEditionText(order.baseFile).source);
  const review = reviewEdition(candidate, services, base);
  writeWhole(file, candidate.source);
  await invocation.print({ ...reviewJson(review, lang), file }, () => reviewLines(review, lang).join('\n'));
  return 0;
}

async function impactOf(
  old: Tariff | undefined,
  next: Tariff,
  invocation: Invocation,
): Promise<EditionImpact | undefined> {
  if (!old) return undefined;
  const onProgress = ({ done, total }: { done: number; total?: number }): void => {
    if (done > 0 && done % 50_000 === 0)
      invocation.tell({ ru: `Пересчитано ${done} из ${total}`, en: `Priced ${done} of ${total}` });
  };
  return editionImpact(old, next, await invocation.services(), { onProgress });
}

function comparedWith({ option }: Invocation, next: Tariff, services: Services): Tariff | undefined {
  const against = option('against');
  if (against === undefined) return replacedBy(next, services);
  const { source } = TARIFF_FILE.test(against)
    ? readEditionText(against)
    : namedEdition(next.ref.product, against, services);
  const old = readTariff(source, against);
  if (old.ref.product === next.ref.product) return old;
  throw usageError({
    ru: `Сравнить можно только редакции одного продукта, а это ${old.ref.product} и ${next.ref.product}.`,
    en: `Only editions of one product can be compared, and these are ${old.ref.product} and ${next.ref.product}.`,
  });
}

export async function diff(invocation: Invocation): Promise<ExitStatus> {
  const { lang, operands } = invocation;
  const services = await invocation.services();
  const { fromWorkbook, ...text } = await candidateText(invocation, services);
  const candidate = candidateOf(text, operands[0] ?? '');
  const old = comparedWith(invocation, candidate.tariff, services);
  const review = reviewEdition(candidate, services, old);
  const impact = await impactOf(old, candidate.tariff, invocation);
  await invocation.print({ ...reviewJson(review, lang), impact: impact ? impactJson(impact, lang) : null }, () =>
    [...reviewLines(review, lang, fromWorkbook), ...impactLines(impact, lang)].join('\n'),
  );
  return 0;
}

export async function sign(invocation: Invocation): Promise<ExitStatus> {
  const [path = ''] = invocation.operands;
  const out = outputPath(invocation, TARIFF_FILE, '.yaml');
  const { tariff } = candidateOf(readEditionText(path), path);
  writeWhole(out, signEdition(tariff, await unlockForCommand(invocation)));
  return printWritten(invocation, out, tariff);
}

/** Asks only a person at a terminal. A script says yes with `--yes`. */
async function isAgreed(
  review: (lang: Lang) => string[],
  impact: () => Promise<EditionImpact | undefined>,
  { lang, tell }: Invocation,
): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const shown = await impact();
  tell(inBoth((each) => [...review(each), ...impactLines(shown, each)].join('\n')));
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const question = {
    ru: 'Установить без доверенной подписи? (да/нет) ',
    en: 'Install without a trusted signature? (yes/no) ',
  };
  const answer = await terminal.question(`\n${question[lang]}`).catch(() => '');
  terminal.close();
  return /^(y|yes|д|да)$/i.test(answer.trim());
}

export async function install(invocation: Invocation): Promise<ExitStatus> {
  const { lang, operands } = invocation;
  const services = await invocation.services();
  const { fromWorkbook, ...text } = await candidateText(invocation, services);
  const candidate = candidateOf(text, operands[0] ?? '');
  const review = reviewEdition(candidate, services);
  const needsYes = review.state === 'new' && ['none', 'untrusted'].includes(review.signature.state);
  const impact = (): Promise<EditionImpact | undefined> =>
    impactOf(replacedBy(candidate.tariff, services), candidate.tariff, invocation);
  const lines = (each: Lang): string[] => reviewLines(review, each, fromWorkbook);
  const asked = needsYes && !invocation.flag('yes');
  if (asked && !(await isAgreed(lines, impact, invocation))) {
    const cause = signatureInWords(review.signature);
    throw new UserError('edition-unconfirmed', {
      ru: `${cause.ru} Ничего не установлено. Чтобы всё же установить её, добавьте --yes.`,
      en: `${cause.en} Nothing is installed. To install it all the same, add --yes.`,
    });
  }
  await installEdition(candidate, needsYes, services);
  const done =
    review.state === 'new' ? ['', { ru: 'Редакция установлена.', en: 'The edition is installed.' }[lang]] : [];
  await invocation.print({ ...reviewJson(review, lang), installed: true }, () =>
    [...(asked ? [] : lines(lang)), ...done].join('\n'),
  );
  return 0;
}
