import { minorDigits } from '../../../shared/formats/currency.ts';
import type { Figure, ResultLine } from '../../../shared/rating/result.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { Exact } from '../exact.ts';
import { sideFrame } from '../frame.ts';
import { total, type PricedLine } from '../lines.ts';
import type { Rating } from '../rate.ts';
import { midSentence } from '../table.ts';
import type { Tariff } from '../tariff.ts';
import { showField } from './inputs.ts';
import { describeSteps } from './steps.ts';
import type { Wording } from './wording.ts';
import { Working } from './working.ts';

/** `Склад (недвижимое имущество)`: the item's name, then what kind it is. */
function lineLabel({ line, item }: PricedLine, tariff: Tariff, currency: string, lang: Lang): string {
  const { list, definition } = line;
  if (!list) return (definition.label ?? tariff.definition.title)[lang];
  const ofType = (type: string): string[] =>
    [...list.fields.values()]
      .filter((field) => field.definition.type === type && item.slots[field.slot])
      .map((field) => showField(field, item.slots[field.slot], currency, lang));
  const [name, kinds] = [ofType('text').join(', '), ofType('choice').join(', ')];
  if (name && kinds) return `${name} (${midSentence(kinds)})`;
  return name || kinds || `${list.definition.item[lang]} ${item.path.split('.').at(-1)}`;
}

export function describeLines(tariff: Tariff, { lines, frame, currency }: Rating, wording: Wording): ResultLine[] {
  const digits = minorDigits(currency) ?? 0;
  return lines.map((priced) => {
    const { line, item } = priced;
    const own = sideFrame(frame, item);
    const working = new Working(own, wording);
    const formula = working.write(line.rate).text;
    for (const ruling of working.rulings) wording.rulings.add(ruling);
    const { value, fraction } = priced.rate.toFigure();
    return {
      label: lineLabel(priced, tariff, currency, wording.lang),
      path: line.list && item.path,
      sumInsured: priced.sumInsured.toFixed(digits),
      rate: value,
      rateFraction: fraction,
      formula,
      premium: priced.premium.toFixed(digits),
      steps: describeSteps(line.steps, own, wording),
    };
  });
}

/** The rate over all lines, in percent; undefined on a refused quote. */
export function overallRate({ lines }: Rating): Figure | undefined {
  if (lines.length < 2) return lines[0]?.rate.toFigure();
  let weighted = Exact.ZERO;
  for (const { sumInsured, rate } of lines) {
    weighted = weighted.plus(sumInsured.times(rate));
    // Only a tariff whose every line has a divisor of its own gets here; the rounded premiums then stand in.
    if (weighted.isUnwieldy) return total(lines, 'premium').shifted(2).dividedBy(total(lines, 'sumInsured')).toFigure();
  }
  return weighted.dividedBy(total(lines, 'sumInsured')).toFigure();
}
