import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { deadEndProblems } from './dead-ends.ts';
import { divisionProblems } from './divisions.ts';
import { implausibleLines } from './implausible.ts';
import { missingRowProblems } from './missing-rows.ts';
import { TooIntricate } from './reasoning/effort.ts';
import { Survey } from './reasoning/survey.ts';
import { warning } from './warning.ts';

const GIVEN_UP = warning('too-intricate', ['steps'], {
  ru: 'Условий в тарифе слишком много, поэтому деление на ноль, недостижимые случаи и варианты без строки не проверялись. Замените длинные условия таблицами.',
  en: 'The tariff has too many conditions, so it was not checked for division by zero, cases never reached or options with no row. Replace long conditions with tables.',
});

/** What is found by following every formula for all requests at once. A line is not blamed for a figure in it. */
export function surveyedProblems(tariff: Tariff, figuresArePlausible: boolean): TariffProblem[] {
  try {
    const survey = new Survey(tariff);
    return [
      ...(figuresArePlausible ? implausibleLines(tariff, survey) : []),
      ...missingRowProblems(tariff, survey),
      ...divisionProblems(tariff, survey),
      ...deadEndProblems(survey),
    ];
  } catch (error) {
    if (error instanceof TooIntricate) return [GIVEN_UP];
    throw error;
  }
}
