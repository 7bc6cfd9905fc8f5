import { showRange } from '../../../shared/tariffs/range.ts';
import { inBoth, quoted, type Text } from '../../../shared/wording/text.ts';
import { fault, NO_ITEM, type Frame, type Item } from '../frame.ts';
import { showKey } from '../table.ts';
import { pathOf, slotsOf, type Field, type Input, type Tariff } from '../tariff.ts';
import { saysNothing } from './fields.ts';
import { missing, someOf } from './scalars.ts';

const MAX_OPTIONS_NAMED = 8;

function allowedValues(input: Input): Text | undefined {
  if (input.kind === 'list') return { ru: 'хотя бы одна строка', en: 'at least one item' };
  if (input.kind !== 'field') return undefined;
  const { definition, interval, listed } = input;
  if (definition.type === 'amount') return { ru: 'сумма больше 0', en: 'an amount above 0' };
  if (definition.type === 'choices') return { ru: 'хотя бы один вариант', en: 'at least one option' };
  if (listed) return inBoth((lang) => someOf(listed.row.keys, (key) => showKey(key, listed.row, lang)));
  if (definition.type === 'date') return { ru: 'дата', en: 'a date' };
  if (definition.type === 'choice' && input.options.length <= MAX_OPTIONS_NAMED) {
    return inBoth((lang) =>
      Object.values(definition.options)
        .map(({ label }) => quoted(label[lang], lang))
        .join(', '),
    );
  }
  return interval && inBoth((lang) => showRange(interval.range, lang));
}

/** Also what a formula calls when it needs an optional input that was not given. */
export function reportMissing(frame: Frame, input: Input): undefined {
  return missing(frame, pathOf(input, frame), () => allowedValues(input));
}

function checkOptions(frame: Frame, field: Field, chosen: string[]): void {
  const { definition } = field;
  for (const id of chosen) {
    if (field.optionConditions.get(id)?.evaluate(frame) !== false || !('options' in definition)) continue;
    const { label = inBoth(() => id), only } = definition.options[id] ?? {};
    slotsOf(field, frame)[field.slot] = fault(frame, 'option-not-applicable', pathOf(field, frame), () => ({
      ru: `вариант «${label.ru}» ${only ? `допускается только ${only.ru}` : 'не допускается при этих условиях'}.`,
      en: `“${label.en}” is ${only ? `allowed only ${only.en}` : 'not allowed on these terms'}.`,
    }));
  }
}

function checkInput(frame: Frame, input: Input): void {
  if (input.kind === 'group' && input.when?.evaluate(frame) !== false) {
    for (const field of input.fields.values()) checkInput(frame, field);
  }
  const slots = slotsOf(input, frame);
  const value = slots[input.slot];
  if (value === undefined || (value === null && !input.required && !input.requiredWhen)) return;
  const applies = input.when ? input.when.evaluate(frame) : true;

  if (value === null) {
    if (applies === false || !(input.required || input.requiredWhen?.evaluate(frame))) return;
    slots[input.slot] = applies ? reportMissing(frame, input) : undefined;
  } else if (applies === false) {
    slots[input.slot] = null;
    if (input.kind === 'field' && saysNothing(input, value)) return;
    const { only } = input.definition;
    fault(frame, 'not-applicable', pathOf(input, frame), () => ({
      ru: `${only ? `применяется только ${only.ru}` : 'не применяется при этих условиях'}. Уберите значение.`,
      en: `this ${only ? `applies only ${only.en}` : 'does not apply on these terms'}. Leave it empty.`,
    }));
  } else if (input.kind === 'field' && input.optionConditions.size > 0) {
    checkOptions(frame, input, typeof value === 'string' ? [value] : (value as string[]));
  } else if (input.kind === 'list') {
    for (const item of value as Item[]) {
      frame.item = item;
      for (const field of input.fields.values()) checkInput(frame, field);
    }
    frame.item = NO_ITEM;
  }
}

/** Once all inputs are read: what is required must be there, and what does not apply must not. */
export function checkConditions(frame: Frame, { checkedInputs }: Tariff): void {
  for (const input of checkedInputs) checkInput(frame, input);
}
