import { readDate } from '../../../shared/formats/date.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import { readNumber } from '../../../shared/formats/read-number.ts';
import { LATEST_FORMAT } from '../../../shared/tariffs/keywords.ts';
import { PLAIN_DECIMAL } from '../../../shared/tariffs/range.ts';
import type { Confirmation, RulingValue } from '../../../shared/tariffs/rulings.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { editSource, type SourceEdit } from '../editions/edit-source.ts';
import { repricedExamples } from '../editions/repriced-examples.ts';
import { inspectTariff } from '../read-tariff.ts';
import { invalidTariff } from '../read/read-definition.ts';
import type { YamlValue } from '../read/yaml-document.ts';
import { valuesOf } from './ruling-values.ts';

const FAULTS = {
  title: { ru: 'Назовите документ: приказ или письмо.', en: 'Name the document: an order or a letter.' },
  date: { ru: 'Укажите дату: день, месяц и год.', en: 'Give a date: day, month and year.' },
  value: { ru: 'Укажите число.', en: 'Give a number.' },
} satisfies Record<string, Text>;

export const badConfirmation = (path: string, text: Text): UserError =>
  new UserError('bad-confirmation', text, { path });

export function dateOf(confirmation: Confirmation, path: 'date' | 'effectiveFrom'): string {
  const date = readDate(confirmation[path]);
  if (!date.ok) throw badConfirmation(path, FAULTS.date);
  return date.value;
}

const oneLine = (typed = ''): string => typed.replace(/[\s\p{Cc}]+/gu, ' ').trim();

function documentOf(confirmation: Confirmation): YamlValue {
  const ru = oneLine(confirmation.title);
  if (!ru) throw badConfirmation('title', FAULTS.title);
  // The sheet puts the sign before the number itself.
  const number = oneLine(confirmation.number).replace(/^(№|No\.)\s*/, '');
  const title = { ru, en: oneLine(confirmation.titleInEnglish) || ru };
  return { title, ...(number && { number }), date: dateOf(confirmation, 'date') };
}

function valueEdits(own: RulingValue[], { values = {} }: Confirmation): SourceEdit[] {
  return Object.entries(values).flatMap(([id, typed]) => {
    const old = own.find((value) => value.id === id);
    if (!old) {
      throw badConfirmation('values', {
        ru: `У этого толкования нет значения «${excerpt(id)}».`,
        en: `This ruling has no value “${excerpt(id)}”.`,
      });
    }
    const number = readNumber(typed);
    if (!number.ok || !PLAIN_DECIMAL.test(number.value)) throw badConfirmation(`values.${id}`, FAULTS.value);
    return new ExactDecimal(number.value).eq(old.value)
      ? []
      : { path: ['parameters', id, 'value'], value: number.value };
  });
}

/** The source of an edition that differs from its base in one ruling: the document that decides it, and its values. */
export function confirmedEdition({ source, definition }: Tariff, confirmation: Confirmation, name: string): string {
  const { ruling: id } = confirmation;
  const ruling = Object.hasOwn(definition.rulings ?? {}, id) ? definition.rulings?.[id] : undefined;
  if (!ruling) {
    throw badConfirmation('ruling', {
      ru: `В этой редакции нет толкования «${excerpt(id)}».`,
      en: `This edition has no ruling “${excerpt(id)}”.`,
    });
  }
  const values = valuesOf(definition, id);
  const [sole] = values.length === 1 && ruling.parameter === undefined ? values : [];
  const edits: SourceEdit[] = [
    // Format 1 has no place for a confirmation.
    { path: ['format'], value: String(LATEST_FORMAT) },
    { path: ['edition'], value: name },
    { path: ['effectiveFrom'], value: dateOf(confirmation, 'effectiveFrom'), after: 'edition' },
    ...valueEdits(values, confirmation),
    // So that the sheet gives the value that was confirmed.
    ...(sole ? [{ path: ['rulings', id, 'parameter'], value: sole.id, after: 'title' }] : []),
    { path: ['rulings', id, 'confirmed'], value: documentOf(confirmation), after: 'text' },
  ];
  const { tariff, findings } = inspectTariff(editSource(source, edits));
  if (!tariff) {
    const ofValue = findings.find(({ path }) => path[0] === 'parameters' && path[2] === 'value');
    throw ofValue ? badConfirmation(`values.${ofValue.path[1]}`, ofValue.text) : invalidTariff(findings);
  }
  return editSource(tariff.source, repricedExamples(tariff));
}
