import { showDate } from '../../../../shared/formats/date.ts';
import { showAmount, showExact, showMoney, withPercent } from '../../../../shared/formats/show-number.ts';
import { SCHEDULE_TITLE } from '../../../../shared/rating/instalments.ts';
import { ADJUSTMENT_WORDS, rateOf } from '../../../../shared/rating/line-words.ts';
import type {
  Instalment,
  Notice,
  ResultAdjustment,
  QuoteResult,
  ResultLine,
  ResultStep,
} from '../../../../shared/rating/result.ts';
import { rulingSentences } from '../../../../shared/tariffs/traits.ts';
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
  const words = WORDS[lang];
  const figure = rateOf(line);
  const premium = showMoney(line.premium, currency, lang);
  const head = [
    line.label,
    ...(line.details ? [`  ${line.details}`] : []),
    ...line.steps.flatMap((step) => showStep(step, lang)),
  ];
  if (!figure || !line.sumInsured) return [...head, `  ${words.premium}: ${line.formula} = ${premium}`];
  const rate = showExact(figure, lang);
  return [
    ...head,
    `  ${words.rate}: ${withPercent(worked(line.formula, rate), lang)}`,
    `  ${words.premium}: ${showAmount(line.sumInsured, currency, lang)} × ${withPercent(rate, lang)} = ${premium}`,
  ];
}

function showAdjustment(step: ResultAdjustment, currency: string, lang: Lang): string[] {
  const [first = '', ...reasons] = showStep(step, lang);
  return [
    first.trim(),
    ...reasons,
    `  ${ADJUSTMENT_WORDS[step.kind][lang]}: ${showMoney(step.change, currency, lang)}`,
  ];
}

export function showSchedule(schedule: Instalment[] | undefined, currency: string, lang: Lang): string[] {
  if (!schedule) return [];
  const parts = schedule.map(({ due, amount }) => `  ${showDate(due, lang)}: ${showMoney(amount, currency, lang)}`);
  return [SCHEDULE_TITLE[lang], ...parts];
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
    ...(result.adjustments ?? []).flatMap((step) => showAdjustment(step, currency, lang)),
    ...showSchedule(result.schedule, currency, lang),
    ...notices,
    ...result.rulings.map(
      (ruling) => `${words.ruling}${ruling.toConfirm ? ` (${words.confirm})` : ''}. ${rulingSentences(ruling, lang)}`,
    ),
  ].join('\n');
}
