import { showDate } from '../../../../shared/formats/date.ts';
import { showAmount, showExact, showMoney, withPercent } from '../../../../shared/formats/show-number.ts';
import type { Notice, QuoteResult, ResultLine, ResultStep } from '../../../../shared/rating/result.ts';
import type { Lang, Text } from '../../../../shared/wording/text.ts';

const STATUS: Record<QuoteResult['status'], Text> = {
  rated: { ru: 'в пределах тарифа', en: 'within the tariff' },
  referred: { ru: 'требуется согласование', en: 'needs approval' },
  refused: { ru: 'Расчёт невозможен', en: 'Refused' },
};
const SEVERITY: Record<Notice['severity'], Text> = {
  error: { ru: 'Ошибка', en: 'Error' },
  referral: { ru: 'Согласование', en: 'Referral' },
  info: { ru: 'Примечание', en: 'Note' },
};
const WORDS = {
  ru: {
    premium: 'Премия',
    term: 'Срок',
    rate: 'Ставка',
    degree: 'Степень риска',
    ruling: 'Толкование',
    confirm: 'требует подтверждения',
  },
  en: {
    premium: 'Premium',
    term: 'Term',
    rate: 'Rate',
    degree: 'Risk degree',
    ruling: 'Ruling',
    confirm: 'to confirm',
  },
};

const worked = (formula: string, value: string): string => (formula === value ? value : `${formula} = ${value}`);

function showStep(step: ResultStep, lang: Lang): string[] {
  const value = worked(step.formula, showExact(step, lang));
  const reasons = [step.override?.reason, ...step.parts.map(({ reason }) => reason)].filter(Boolean);
  return [
    `  ${step.label}: ${step.unit === 'percent' ? withPercent(value, lang) : value} (${step.source})`,
    ...reasons.map((reason) => `    ${reason}`),
  ];
}

function showLine(line: ResultLine, currency: string, lang: Lang): string[] {
  const rate = showExact({ value: line.rate, fraction: line.rateFraction }, lang);
  const words = WORDS[lang];
  return [
    line.label,
    ...line.steps.flatMap((step) => showStep(step, lang)),
    `  ${words.rate}: ${withPercent(worked(line.formula, rate), lang)}`,
    `  ${words.premium}: ${showAmount(line.sumInsured, currency, lang)} × ${withPercent(rate, lang)} = ${showMoney(line.premium, currency, lang)}`,
  ];
}

/** A result for a person at a terminal. */
export function showResult(result: QuoteResult, lang: Lang): string {
  const notices = result.notices.map(
    ({ severity, message, path }) =>
      `${SEVERITY[severity][lang]}. ${message}${severity === 'error' && path ? ` [${path}]` : ''}`,
  );
  if (result.status === 'refused') return [STATUS.refused[lang], ...notices].join('\n');

  const words = WORDS[lang];
  const { premium, currency, status, term, riskDegree } = result;
  return [
    `${words.premium}: ${showMoney(premium, currency, lang)} — ${STATUS[status][lang]}`,
    `${words.term}: ${showDate(term.start, lang)} – ${showDate(term.end, lang)}`,
    ...(riskDegree ? [`${words.degree}: ${riskDegree.label}`] : []),
    ...result.steps.flatMap((step) => showStep(step, lang)),
    ...result.lines.flatMap((line) => showLine(line, currency, lang)),
    ...notices,
    ...result.rulings.map(({ text, toConfirm }) => `${words.ruling}${toConfirm ? ` (${words.confirm})` : ''}. ${text}`),
  ].join('\n');
}
