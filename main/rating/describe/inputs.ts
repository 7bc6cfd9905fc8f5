import { showDate } from '../../../shared/formats/date.ts';
import { showMoney, withPercent } from '../../../shared/formats/show-number.ts';
import { pathLabel } from '../../../shared/rating/path-labels.ts';
import type { ResultInput } from '../../../shared/rating/result.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import type { Exact } from '../exact.ts';
import type { Item, Slot } from '../frame.ts';
import type { Rating } from '../rate.ts';
import type { Field, Tariff } from '../tariff.ts';

export function showField({ definition }: Field, value: Slot, currency: string, lang: Lang): string {
  switch (definition.type) {
    case 'amount':
      return showMoney((value as Exact).top.toFixed(), currency, lang);
    case 'number':
      return definition.unit === 'percent'
        ? withPercent((value as Exact).show(lang), lang)
        : (value as Exact).show(lang);
    case 'flag':
      return lang === 'ru' ? 'Да' : 'Yes';
    case 'text':
      return value as string;
    case 'date':
      return showDate(value as string, lang);
    default:
      return [value as string | string[]]
        .flat()
        .map((id) => definition.options[id]?.label[lang])
        .join('; ');
  }
}

/** The request's inputs in words. A reason is listed even where its input is not, so that none goes unprinted. */
export function describeInputs(
  tariff: Tariff,
  { frame, currency, envelope, lines }: Rating,
  lang: Lang,
): ResultInput[] {
  const texts = new Map<string, string>();
  const inLines = new Set(lines.map(({ item }) => item.path));
  const add = (field: Field, path: string, value: Slot, onlyWithReason = false): void => {
    if (value && (!onlyWithReason || envelope.reasons?.has(path)))
      texts.set(path, showField(field, value, currency, lang));
  };

  for (const input of tariff.inputs.values()) {
    const value = frame.slots[input.slot];
    if (input.kind === 'field') add(input, input.path, value);
    if (input.kind === 'group')
      for (const field of input.fields.values()) add(field, field.path, frame.slots[field.slot]);
    if (input.kind !== 'list') continue;

    for (const { path, slots } of (value as Item[] | null) ?? []) {
      for (const field of input.fields.values())
        add(field, `${path}.${field.id}`, slots[field.slot], inLines.has(path));
    }
  }

  const paths = new Set([...texts.keys(), ...[...(envelope.reasons?.keys() ?? [])].sort()]);
  return [...paths].map((path) => ({
    path,
    label: pathLabel(tariff.definition, path, lang),
    text: texts.get(path) ?? '—',
    reason: envelope.reasons?.get(path),
  }));
}
