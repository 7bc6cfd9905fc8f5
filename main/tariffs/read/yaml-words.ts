import type { ErrorCode } from 'yaml';
import { showNumber } from '../../../shared/formats/show-number.ts';
import { TARIFF_LIMITS as LIMITS, type SizeLimits } from '../../../shared/tariffs/limits.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';
import { MEGABYTE } from '../../storage/read-file.ts';

const INDENT: Text = {
  ru: 'неверный отступ или не закрыта скобка. Ключи одного уровня должны начинаться в одном столбце',
  en: 'the indent is wrong or a bracket is not closed. Keys of one level must start in one column',
};
const NEEDS_QUOTES: Text = {
  ru: 'здесь ожидался другой знак. Текст с двоеточием, запятой или скобкой, диапазон и прочерк берите в кавычки',
  en: 'another character was expected here. Put quotes around a range, a dash, or text with a colon, comma or bracket',
};
const SYNTAX_CAUSES: Partial<Record<ErrorCode, Text>> = {
  BAD_INDENT: INDENT,
  MULTILINE_IMPLICIT_KEY: {
    ru: 'после ключа нет двоеточия с пробелом, или неверен отступ',
    en: 'a key lacks its colon and space, or the indent is wrong',
  },
  TAB_AS_INDENT: { ru: 'отступ сделан табуляцией. Замените её пробелами', en: 'the indent is a tab. Use spaces' },
  MISSING_CHAR: {
    ru: 'не хватает кавычки, скобки, запятой, двоеточия или пробела',
    en: 'a quote, bracket, comma, colon or space is missing',
  },
  BAD_DQ_ESCAPE: {
    ru: 'в двойных кавычках обратная косая черта — служебный знак. Возьмите текст в одинарные',
    en: 'a backslash is special within double quotes. Use single quotes',
  },
};

export const YAML_WORDS = {
  syntax: (code: ErrorCode): Text => {
    const cause = SYNTAX_CAUSES[code] ?? NEEDS_QUOTES;
    return { ru: `Ошибка в записи YAML: ${cause.ru}.`, en: `The YAML is malformed: ${cause.en}.` };
  },
  secondDocument: {
    ru: 'В файле начинается второй документ YAML. Один файл — одна редакция тарифа.',
    en: 'A second YAML document starts here. One file holds one tariff edition.',
  },
  notATariff: {
    ru: 'Это не файл тарифа: он должен начинаться с ключей format, product и edition.',
    en: 'This is not a tariff file: one starts with the keys format, product and edition.',
  },
  newerFormat: {
    ru: 'Тариф записан в формате более новой версии программы. Обновите программу.',
    en: 'The tariff is in the format of a newer release. Update the program.',
  },
  tooLarge: ({ bytes }: SizeLimits): Text => ({
    ru: `Файл тарифа больше ${bytes / MEGABYTE} МБ.`,
    en: `The tariff file is larger than ${bytes / MEGABYTE} MB.`,
  }),
  tooDeep: {
    ru: `Слишком глубокая вложенность: допускается не более ${LIMITS.depth} уровней.`,
    en: `The nesting is too deep: the limit is ${LIMITS.depth} levels.`,
  },
  tooManyValues: ({ values, characters }: SizeLimits): Text => ({
    ru: `Файл слишком велик: с раскрытыми ссылками допускается не более ${showNumber(values, 'ru')} ключей и значений и ${showNumber(characters, 'ru')} знаков.`,
    en: `The file holds too much: with aliases written out, the limit is ${showNumber(values, 'en')} keys and values and ${showNumber(characters, 'en')} characters.`,
  }),
  tooManyAliases: {
    ru: `Слишком много ссылок: допускается не более ${LIMITS.aliases}.`,
    en: `There are too many aliases: the limit is ${LIMITS.aliases}.`,
  },
  unknownAlias: (name: string): Text => ({
    ru: `Ссылка *${excerpt(name)} не указывает на значение, целиком записанное выше с меткой &${excerpt(name)}.`,
    en: `The alias *${excerpt(name)} does not point to a value written in full above with the anchor &${excerpt(name)}.`,
  }),
  merge: {
    ru: 'После << должна стоять одна ссылка на набор ключей.',
    en: 'After << there must be one alias of a set of keys.',
  },
  tag: {
    ru: 'Теги YAML не поддерживаются. Если значение начинается с «!», возьмите его в кавычки.',
    en: 'YAML tags are not supported. If the value starts with “!”, put it in quotes.',
  },
  textTooLong: {
    ru: `Текст слишком длинный: допускается не более ${LIMITS.textLength} знаков.`,
    en: `The text is too long: the limit is ${LIMITS.textLength} characters.`,
  },
  keyTooLong: {
    ru: `Ключ слишком длинный: допускается не более ${LIMITS.keyLength} знаков.`,
    en: `The key is too long: the limit is ${LIMITS.keyLength} characters.`,
  },
  controlCharacter: {
    ru: 'В тексте есть невидимый управляющий знак. Удалите его.',
    en: 'The text holds an invisible control character. Remove it.',
  },
  keyNotText: {
    ru: "Ключ должен быть текстом. Диапазон возьмите в кавычки: '[0, 10]'.",
    en: "A key must be text. Put a range in quotes: '[0, 10]'.",
  },
  reservedKey: (name: string): Text => ({
    ru: `Имя «${name}» зарезервировано. Выберите другое.`,
    en: `The name “${name}” is reserved. Choose another.`,
  }),
  repeatedKey: (name: string): Text => ({
    ru: `Ключ «${name}» уже есть выше. Оставьте один.`,
    en: `The key “${name}” already stands above. Keep one.`,
  }),
};
