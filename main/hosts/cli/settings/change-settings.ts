import { showMoney, showNumber } from '../../../../shared/formats/show-number.ts';
import { settingsSchema, type Settings } from '../../../../shared/settings/api.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import { newFrame } from '../../../rating/rate.ts';
import { readAboveZero, type NumberStyle } from '../../../rating/read/scalars.ts';
import { editionFor } from '../../../workstation/rating/rate-request.ts';
import { changeLogo, changeSettings } from '../../../workstation/settings/change-settings.ts';
import { usageError, type ExitStatus, type Invocation } from '../command.ts';

const WORDS = {
  ru: {
    insurer: 'Страховщик',
    details: 'Реквизиты',
    contact: 'Контакты андеррайтера',
    days: 'Расчёт действует, дней',
    sum: 'страховая сумма до',
    premium: 'премия до',
    coefficient: 'коэффициент от',
  },
  en: {
    insurer: 'Insurer',
    details: 'Details',
    contact: 'Underwriter’s contact',
    days: 'Days a quote stays open',
    sum: 'sum insured up to',
    premium: 'premium up to',
    coefficient: 'coefficient from',
  },
};

function showSettings({ insurer, contact, validityDays, limits }: Settings, lang: Lang): string {
  const words = WORDS[lang];
  const limitLines = Object.entries(limits).map(([product, { maxSumInsured, maxPremium, minCoefficient }]) => {
    const sum = maxSumInsured && `${words.sum} ${showMoney(maxSumInsured, 'RUB', lang)}`;
    const premium = maxPremium && `${words.premium} ${showMoney(maxPremium, 'RUB', lang)}`;
    const coefficient = minCoefficient && `${words.coefficient} ${showNumber(minCoefficient, lang)}`;
    return `${product}: ${[sum, premium, coefficient].filter(Boolean).join('; ') || '—'}`;
  });
  return [
    `${words.insurer}: ${insurer.name || '—'}`,
    `${words.details}: ${insurer.details || '—'}`,
    `${words.contact}: ${contact || '—'}`,
    `${words.days}: ${validityDays}`,
    ...limitLines,
  ].join('\n');
}

async function apply({ services, print, lang }: Invocation, changes: Partial<Settings>): Promise<ExitStatus> {
  const opened = await services();
  const settings = await changeSettings(changes, opened);
  await print(settings, () => showSettings(settings, lang));
  return 0;
}

function numberOption({ option }: Invocation, name: string, style?: NumberStyle): string | undefined {
  if (option(name) === undefined) return undefined;
  const frame = newFrame();
  const number = readAboveZero(frame, name, option(name), style);
  if (number) return number.rounded(20).toFigure().value;
  const cause = frame.findings[0]?.say();
  throw usageError({ ru: `--${name}: ${cause?.ru}`, en: `--${name}: ${cause?.en}` });
}

export async function changeGeneral(invocation: Invocation): Promise<ExitStatus> {
  const { option } = invocation;
  const services = await invocation.services();
  const current = services.settings.read();
  const changes = {
    insurer: { name: option('insurer') ?? current.insurer.name, details: option('details') ?? current.insurer.details },
    contact: option('contact') ?? current.contact,
    validityDays: Number(numberOption(invocation, 'validity-days') ?? current.validityDays),
  };
  if (!settingsSchema.safeParse({ ...current, ...changes }).success) {
    throw usageError({
      ru: 'Допускается: --insurer и --contact до 300 знаков, --details до 1000 знаков, --validity-days целое от 1 до 366.',
      en: 'Allowed: --insurer and --contact up to 300 characters, --details up to 1,000, --validity-days a whole number from 1 to 366.',
    });
  }
  const logo = option('logo');
  if (logo !== undefined) await changeLogo(logo, services);
  return apply(invocation, changes);
}

export async function changeLimits(invocation: Invocation): Promise<ExitStatus> {
  const { tariffs, settings } = await invocation.services();
  const { product } = editionFor({ product: invocation.operands[0] }, tariffs).ref;
  const maxSumInsured = numberOption(invocation, 'max-sum-insured', { ambiguousMarks: ',.' });
  const maxPremium = numberOption(invocation, 'max-premium', { ambiguousMarks: ',.' });
  const minCoefficient = numberOption(invocation, 'min-coefficient');
  return apply(invocation, {
    limits: { ...settings.read().limits, [product]: { maxSumInsured, maxPremium, minCoefficient } },
  });
}
