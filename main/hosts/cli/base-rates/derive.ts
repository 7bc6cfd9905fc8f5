import {
  ASSUMPTION_FIELDS,
  RATE_PART_NAMES,
  RATE_PARTS,
  shortRate,
  showFormula,
  showWorking,
  type BaseRate,
} from '../../../../shared/base-rates/methodology.ts';
import { withPercent } from '../../../../shared/formats/show-number.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import { derive } from '../../../base-rates/derive.ts';
import { readRisks, type NamedRisk } from '../../../base-rates/read-risks.ts';
import { readRequestFile } from '../../../requests/read-request-file.ts';
import { derivationsOf, justifyRates } from '../../../workstation/base-rates/justify-rates.ts';
import { usageError, type ExitStatus, type Invocation } from '../command.ts';
import { warnIfNoInsurer, writeSigned } from '../documents/write-signed.ts';
import { unlockForCommand } from '../signing/passphrase.ts';

async function tariffRisks(product: string, invocation: Invocation): Promise<unknown[]> {
  const { title, risks } = derivationsOf(product, await invocation.services());
  if (risks.length > 0) return risks.map((risk) => ({ ...risk, name: risk.name[invocation.lang] }));
  throw new UserError('no-derivations', {
    ru: `В тарифе «${title.ru}» нет расчёта базовых ставок. Задайте исходные данные параметрами команды.`,
    en: `The tariff “${title.en}” does not derive its base rates. Give the assumptions as options.`,
  });
}

async function givenRisks(invocation: Invocation): Promise<unknown> {
  const [file, product] = [invocation.option('risks'), invocation.option('product')];
  const typed = [...ASSUMPTION_FIELDS, 'name']
    .map((name) => invocation.option(name))
    .find((value) => value !== undefined);
  if ([file, product, typed].filter((source) => source !== undefined).length > 1) {
    throw usageError({
      ru: 'Укажите что-то одно: исходные данные параметрами, --risks или --product.',
      en: 'Give only one of these: the assumptions as options, --risks, or --product.',
    });
  }
  if (file !== undefined) return readRequestFile(file);
  if (product !== undefined) return tariffRisks(product, invocation);
  const figures = ASSUMPTION_FIELDS.map((field) => [field, invocation.requiredOption(field)]);
  return { name: invocation.option('name'), ...Object.fromEntries(figures) };
}

function workingWords(risk: NamedRisk, rate: BaseRate, lang: Lang): string {
  const lines = RATE_PART_NAMES.map((part) => {
    const { label, symbol } = RATE_PARTS[part];
    const { sign, figure } = shortRate(rate[part], lang);
    const formula = `${symbol} = ${showFormula(part, lang)}`.replaceAll('_', '');
    return `${label[lang]} ${sign} ${withPercent(figure, lang)}\n  ${formula} = ${showWorking(part, risk, rate, lang)}`;
  });
  return (risk.name ? [risk.name, ...lines, ''] : lines).join('\n');
}

export async function deriveRates(invocation: Invocation): Promise<ExitStatus> {
  const risks = readRisks(await givenRisks(invocation));
  for (const risk of risks) {
    const { rate, cautions } = derive(risk);
    const { name, ...assumptions } = risk;
    await invocation.print({ ...(name && { name }), ...assumptions, ...rate }, () =>
      workingWords(risk, rate, invocation.lang),
    );
    for (const caution of cautions) invocation.tell(caution);
  }

  const out = invocation.option('out');
  if (out === undefined) return 0;
  const services = await invocation.services();
  await unlockForCommand(invocation);
  const { bytes, detachedSignature, warnings } = await justifyRates(risks, invocation.lang, services);
  writeSigned(invocation, out, bytes, detachedSignature);
  invocation.tell({ ru: `Обоснование подписано: ${out}`, en: `The justification is signed: ${out}` });
  await warnIfNoInsurer(invocation);
  for (const warning of warnings) invocation.tell(warning);
  return 0;
}
