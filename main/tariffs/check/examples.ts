import { Decimal } from 'decimal.js';
import { showNumber } from '../../../shared/formats/show-number.ts';
import type { ExampleDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { describe } from '../../rating/describe/describe.ts';
import { rate, type Rating } from '../../rating/rate.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { warning } from './warning.ts';

type Outcome = ExampleDefinition['expect'];

export const STATUSES: Record<Outcome['status'], Text> = {
  rated: { ru: 'в рамках тарифа', en: 'within the tariff' },
  referred: { ru: 'нужно согласование', en: 'referred' },
  refused: { ru: 'отказ', en: 'refused' },
};

export function outcomeInWords({ status, premium }: Outcome): Text {
  if (!premium) return STATUSES[status];
  return inBoth((lang) => showNumber(premium, lang) + (status === 'rated' ? '' : ` (${STATUSES[status][lang]})`));
}

export function nameOf({ name }: Pick<ExampleDefinition, 'name'>): Text {
  return typeof name === 'string' ? inBoth(() => name) : name;
}

export function outcomeOf({ status, premium }: Rating): Outcome {
  return premium === null ? { status } : { status, premium };
}

/** The first reason for a refusal or a referral; empty where there is neither. */
export function causeOf(rating: Rating): Text {
  const severity = rating.status === 'refused' ? 'error' : 'referral';
  return inBoth((lang) => describe(rating, lang).notices.find((notice) => notice.severity === severity)?.message ?? '');
}

export function failingExamples(tariff: Tariff): { index: number; example: ExampleDefinition; rating: Rating }[] {
  const { examples = [], product } = tariff.definition;
  return examples.flatMap((example, index) => {
    const rating = rate(tariff, { ...example.request, product }, { stored: true });
    const { status, premium } = example.expect;
    const holds = rating.status === status && (!premium || new Decimal(premium).eq(rating.premium ?? NaN));
    return holds ? [] : { index, example, rating };
  });
}

const NO_EXAMPLE = warning('no-example', ['examples'], {
  ru: 'В тарифе нет ни одного примера с премией, и формулы не с чем сверить. Рассчитайте премию вручную и запишите её в примеры (examples).',
  en: 'The tariff has no worked example with a premium, so nothing proves its formulas. Work a premium out by hand, and put it under examples.',
});

export function exampleProblems(tariff: Tariff): TariffProblem[] {
  const failures = failingExamples(tariff).map(({ index, example, rating }): TariffProblem => {
    const [name, { expect }] = [nameOf(example), example];
    const [expected, got, cause] = [outcomeInWords(expect), outcomeInWords(outcomeOf(rating)), causeOf(rating)];
    return {
      code: 'example-fails',
      severity: 'error',
      path: ['examples', index, 'expect', rating.status === expect.status ? 'premium' : 'status'],
      text: {
        ru: `Пример «${name.ru}» не сходится. Ожидается: ${expected.ru}; по тарифу: ${got.ru}. ${cause.ru}`.trim(),
        en: `The example “${name.en}” fails. Expected: ${expected.en}; the tariff gives: ${got.en}. ${cause.en}`.trim(),
      },
    };
  });
  return tariff.definition.examples?.some(({ expect }) => expect.premium) ? failures : [...failures, NO_EXAMPLE];
}
