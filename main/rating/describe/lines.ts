import { minorDigits } from '../../../shared/formats/currency.ts';
import type { Figure, ResultLine } from '../../../shared/rating/result.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { Exact } from '../exact.ts';
import { sideFrame, type Item } from '../frame.ts';
import { premiumOfLines, totalSumInsured, type PricedLine } from '../lines.ts';
import type { Rating } from '../rate.ts';
import { midSentence } from '../table.ts';
import type { Field, Tariff } from '../tariff.ts';
import { showField } from './inputs.ts';
import { describeSteps } from './steps.ts';
import type { Wording } from './wording.ts';
import { Working } from './working.ts';

/** `Склад (недвижимое имущество)`: the item's name, then what kind it is. */
export function lineLabel(
  { line, item }: PricedLine,
  tariff: Tariff,
  currency: string,
  lang: Lang,
  mayName: (field: Field) => boolean = () => true,
): string {
  const { list, definition } = line;
  if (!list) return (definition.label ?? tariff.definition.title)[lang];
  const ofType = (type: string): string[] =>
    [...list.fields.values()]
      .filter((field) => field.definition.type === type && item.slots[field.slot] && mayName(field))
      .map((field) => showField(field, item.slots[field.slot], currency, lang));
  const [name, kinds] = [ofType('text').join(', '), ofType('choice').join(', ')];
  const numbered = `${list.definition.item[lang]} ${item.path.split('.').at(-1)}`;
  const isFirstFormat = tariff.definition.format === '1';
  // Two travellers may well have the same kind of cover and no name.
  const needsNumber = !isFirstFormat && list.definition.unique === undefined && line.inMoney;
  const called = name || (needsNumber ? numbered : '');
  const own =
    called && kinds ? `${called} (${isFirstFormat ? midSentence(kinds) : kinds})` : called || kinds || numbered;
  return definition.label && !isFirstFormat ? `${own} · ${definition.label[lang]}` : own;
}

/** The item's fields that neither its label nor its working gives. */
function itemDetails({ line, item }: PricedLine, shown: ResultLine, currency: string, lang: Lang): string | undefined {
  const parts = [...shown.steps, shown].flatMap((step) => step.parts ?? []);
  const isShown = (field: Field): boolean => {
    const { definition, slot, id } = field;
    if (definition.type === 'text' || definition.type === 'choice') return true;
    if (line.sumInsured?.kind === 'field' && line.sumInsured.field === field) return true;
    if (definition.type !== 'choices') return parts.some(({ path }) => path === `${item.path}.${id}`);
    return (item.slots[slot] as string[]).every((option) => parts.some(({ cell }) => cell?.row === option));
  };
  const details = [...(line.list?.fields.values() ?? [])]
    .filter((field) => item.slots[field.slot] && !isShown(field))
    .map((field) => `${field.definition.label[lang]}: ${showField(field, item.slots[field.slot], currency, lang)}`);
  return details.join('; ') || undefined;
}

export function describeLines(tariff: Tariff, { lines, frame, currency }: Rating, wording: Wording): ResultLine[] {
  const { lang } = wording;
  const digits = minorDigits(currency) ?? 0;
  const itemSteps = [...tariff.steps.values()].filter(({ list }) => list);
  const seen = new Set<Item>();
  return lines.map((priced) => {
    const { line, item } = priced;
    const { source, ruling, sharesSum } = line.definition;
    const isFirstOfItem = !seen.has(item);
    seen.add(item);
    const own = sideFrame(frame, item);
    const working = new Working(own, wording, source?.[lang]);
    const formula = working.write(line.price).text;
    if (ruling) working.rulings.add(ruling);
    for (const id of working.rulings) wording.rulings.add(id);
    const rate = priced.rate?.toFigure();
    const shared = isFirstOfItem ? itemSteps.filter(({ list }) => list === line.list) : [];
    const described: ResultLine = {
      label: lineLabel(priced, tariff, currency, lang),
      path: line.list && item.path,
      sumInsured: priced.sumInsured?.toFixed(digits),
      rate: rate?.value,
      rateFraction: rate?.fraction,
      formula,
      premium: priced.premium.toFixed(digits),
      steps: describeSteps([...shared, ...line.steps], own, wording),
    };
    if (tariff.definition.format === '1') return described;
    Object.assign(described, { parts: working.parts, source: source?.[lang], rulings: [...working.rulings] });
    if (sharesSum) described.sharesSum = true;
    if (isFirstOfItem) described.details = itemDetails(priced, described, currency, lang);
    return described;
  });
}

/** The rate over all lines, in percent; undefined on a refused quote, and where a line is in money. */
export function overallRate({ lines }: Rating): Figure | undefined {
  if (lines.length < 2) return lines[0]?.rate?.toFigure();
  const insured = totalSumInsured(lines);
  if (!insured || lines.some(({ rate }) => !rate)) return undefined;
  let weighted = Exact.ZERO;
  for (const { sumInsured = Exact.ZERO, rate = Exact.ZERO } of lines) {
    weighted = weighted.plus(sumInsured.times(rate));
    // Only a tariff whose every line has a divisor of its own gets here; the rounded premiums then stand in.
    if (weighted.isUnwieldy) return premiumOfLines(lines).shifted(2).dividedBy(insured).toFigure();
  }
  return weighted.dividedBy(insured).toFigure();
}
