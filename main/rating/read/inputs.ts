import { showNumber } from '../../../shared/formats/show-number.ts';
import { FACTOR_EFFECTS, type FactorEffect } from '../../../shared/rating/request.ts';
import { inBoth } from '../../../shared/wording/text.ts';
import { BUILT_IN_NAMES } from '../built-ins.ts';
import { fault, type Checklist, type Frame, type Item, type Slot } from '../frame.ts';
import type { Factors, Field, Group, Input, List, Tariff } from '../tariff.ts';
import { readField, type Setting } from './fields.ts';
import {
  FIELDS,
  isEmpty,
  isFields,
  MAX_REASON_LENGTH,
  readFields,
  readOption,
  readText,
  unknownKey,
  wrongType,
  type Fields,
} from './scalars.ts';

export const MAX_LIST_ITEMS = 1000;

const isBlank = (value: unknown): boolean => isEmpty(value) || (Array.isArray(value) && value.length === 0);

function readMembers(frame: Frame, holder: Item, value: Fields, fields: Map<string, Field>, setting: Setting): void {
  for (const key of Object.keys(value)) {
    const field = fields.get(key);
    if (!field) unknownKey(frame, holder.path, key, [...fields.keys()]);
    else {
      const path = field.inItem ? `${holder.path}.${key}` : field.path;
      holder.slots[field.slot] = readField(frame, path, value[key], field, setting);
    }
  }
}

function readGroup(frame: Frame, value: unknown, { path, fields }: Group, setting: Setting): Slot {
  if (!isFields(value)) {
    for (const { slot } of fields.values()) frame.slots[slot] = undefined;
    return wrongType(frame, path, value, FIELDS);
  }
  readMembers(frame, { path, slots: frame.slots }, value, fields, setting);
  return [...fields.values()].some(({ slot }) => frame.slots[slot] !== null) || null;
}

function checkUnique(frame: Frame, items: Item[], field: Field): void {
  const seen = new Set<Slot>();
  for (const { path, slots } of items) {
    const id = slots[field.slot];
    if (typeof id !== 'string') continue;
    if (seen.has(id)) {
      const label = (field.definition.type === 'choice' && field.definition.options[id]?.label) || inBoth(() => id);
      fault(frame, 'repeated', `${path}.${field.id}`, () => ({
        ru: `вариант «${label.ru}» уже есть выше. Объедините эти строки.`,
        en: `“${label.en}” already stands above. Merge the two rows.`,
      }));
    }
    seen.add(id);
  }
}

export function blankItem({ path, fields }: List, index: number): Item {
  return { path: `${path}.${index + 1}`, slots: new Array<Slot>(fields.size).fill(null) };
}

/** A spreadsheet or a grid has rows to spare. */
function isSpareRow(given: unknown, { fields }: List): boolean {
  if (!isFields(given)) return isEmpty(given);
  for (const key in given) if (!isBlank(given[key]) || !fields.has(key)) return false;
  return true;
}

function readList(frame: Frame, value: unknown, list: List, setting: Setting): Slot {
  if (!Array.isArray(value)) return wrongType(frame, list.path, value, { ru: 'список', en: 'a list' });
  if (value.length > MAX_LIST_ITEMS) {
    return fault(frame, 'too-many-items', list.path, () => ({
      ru: `строк — ${showNumber(value.length, 'ru')}, допускается не более ${showNumber(MAX_LIST_ITEMS, 'ru')}. Разделите расчёт на несколько.`,
      en: `there are ${showNumber(value.length, 'en')} items; the limit is ${showNumber(MAX_LIST_ITEMS, 'en')}. Split the quote into several.`,
    }));
  }
  const items: Item[] = [];
  for (let index = 0; index < value.length; index++) {
    const given: unknown = value[index];
    if (isSpareRow(given, list)) continue;
    const item = blankItem(list, index);
    if (isFields(given)) readMembers(frame, item, given, list.fields, setting);
    else item.slots.fill(wrongType(frame, item.path, given, FIELDS));
    items.push(item);
  }
  const unique = items.length > 1 && list.fields.get(list.definition.unique ?? '');
  if (unique) checkUnique(frame, items, unique);
  return items.length ? items : null;
}

function readChecklist(frame: Frame, value: unknown, { path, definition }: Factors): Slot {
  const ids = Object.keys(definition.items);
  const given = readFields(frame, path, value, ids);
  if (!given) return undefined;
  const checklist: Checklist = new Map();
  for (const id of ids.filter((known) => Object.hasOwn(given, known))) {
    const { effect, note } = readFields(frame, `${path}.${id}`, given[id], ['effect', 'note']) ?? {};
    if (isEmpty(effect) && isEmpty(note)) continue;
    // A note alone is an observation that moves nothing.
    const chosen = isEmpty(effect) ? 'neutral' : readOption(frame, `${path}.${id}.effect`, effect, FACTOR_EFFECTS);
    const noted = isEmpty(note) ? undefined : readText(frame, `${path}.${id}.note`, note, MAX_REASON_LENGTH);
    if (chosen) checklist.set(id, { effect: chosen as FactorEffect, note: noted });
  }
  return checklist.size ? checklist : null;
}

function readInput(frame: Frame, value: unknown, input: Input, setting: Setting): Slot {
  if (input.kind === 'field') return readField(frame, input.path, value, input, setting);
  if (isBlank(value)) return null;
  switch (input.kind) {
    case 'group':
      return readGroup(frame, value, input, setting);
    case 'list':
      return readList(frame, value, input, setting);
    case 'degree':
      return readOption(frame, input.path, value, [...input.bands.keys()]);
    case 'checklist':
      return readChecklist(frame, value, input);
  }
}

/** Fills the frame's slots from the request's `inputs`. */
export function readInputs(frame: Frame, tariff: Tariff, value: unknown, setting: Setting): void {
  if (!isFields(value)) {
    if (isEmpty(value)) return;
    frame.slots.fill(undefined, BUILT_IN_NAMES.length);
    return wrongType(frame, 'inputs', value, FIELDS);
  }
  for (const key of Object.keys(value)) {
    const input = tariff.inputs.get(key);
    if (input) frame.slots[input.slot] = readInput(frame, value[key], input, setting);
    else unknownKey(frame, 'inputs', key, knownKeys(tariff));
  }
}

/** With the fields of groups, since a coefficient put one level too high is a likely slip. */
export function knownKeys({ inputs }: Tariff): string[] {
  return [...inputs.values()].flatMap((input) =>
    input.kind === 'group' ? [input.id, ...[...input.fields.keys()].map((id) => `${input.id}.${id}`)] : input.id,
  );
}
