import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import type { Text } from '../../../shared/wording/text.ts';
import type { DeadEnd, Survey, Visit } from './reasoning/survey.ts';
import { isCall, literalOf } from './reasoning/terms.ts';
import { cited, warning } from './warning.ts';

const CODE = 'never-reached';

const WORDS: Record<DeadEnd['kind'], (formula: Text) => Text> = {
  condition: ({ ru, en }) => ({
    ru: `Условие ${ru} не выполняется ни при каких допустимых значениях. Исправьте его или удалите то, что от него зависит.`,
    en: `The condition ${en} holds for no permitted values. Correct it, or remove what depends on it.`,
  }),
  case: ({ ru, en }) => ({
    ru: `До случая ${ru} расчёт никогда не дойдёт: его условие невыполнимо, или всё уже разобрано в случаях выше. Проверьте условия и порядок случаев.`,
    en: `The case ${en} is never reached: its condition cannot hold, or the cases above leave nothing for it. Check the conditions and their order.`,
  }),
  branch: ({ ru, en }) => ({
    ru: `В формуле ${ru} одна из ветвей «? :» никогда не выбирается. Проверьте условие.`,
    en: `In the formula ${en}, one branch of “? :” is never taken. Check the condition.`,
  }),
};

/** `max(k, 0, 9)`: a decimal comma, after an editor has put a space into it. */
function idleNumbers({ part, formula }: Visit): TariffProblem[] {
  if (!isCall(part, 'min', 'max') || part.operands.filter(literalOf).length < 2) return [];
  const { ru, en } = cited(formula);
  return [
    warning(CODE, formula.path, {
      ru: `В формуле ${ru} у ${part.name} несколько постоянных чисел, а выбрано может быть только одно из них. Если это дробь, запишите её с точкой.`,
      en: `In the formula ${en}, ${part.name} has several plain numbers, and only one of them can ever be chosen. If they are one decimal, write it with a point.`,
    }),
  ];
}

export function deadEndProblems({ deadEnds, visits }: Survey): TariffProblem[] {
  return [
    ...deadEnds.map(({ kind, formula }) => warning(CODE, formula.path, WORDS[kind](cited(formula)))),
    ...visits.flatMap(idleNumbers),
  ];
}
