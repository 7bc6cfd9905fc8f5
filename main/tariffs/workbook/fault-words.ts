import { excerpt, type Text } from '../../../shared/wording/text.ts';

/** Each continues “Sheet …, cell …:”, except the first five, which concern the whole workbook. */
export const FAULT_WORDS = {
  notOurs: {
    ru: 'Это не книга тарифа. Выгрузите редакцию в Excel и правьте полученный файл, не удаляя первый лист и скрытый столбец A.',
    en: 'This is not a tariff workbook. Export an edition to Excel and edit that file, keeping its first sheet and the hidden column A.',
  },
  newer: {
    ru: 'Книга выгружена более новой версией программы. Обновите программу.',
    en: 'The workbook was exported by a newer release. Update the program.',
  },
  unknownBase: {
    ru: 'Книга выгружена из редакции, которой нет на этом компьютере. Сначала установите ту редакцию.',
    en: 'The workbook was exported from an edition that this PC does not have. Install that edition first.',
  },
  missing: (label: Text): Text => ({
    ru: `В книге нет «${label.ru}». Верните удалённый лист или строку либо выгрузите книгу заново.`,
    en: `The workbook lacks “${label.en}”. Put the deleted sheet or row back, or export the workbook again.`,
  }),
  heading: (name: string): Text => ({
    ru: `Не удалось создать редакцию из книги «${name}».`,
    en: `No edition can be made from the workbook “${name}”.`,
  }),
  repeated: { ru: 'это уже есть в книге. Удалите копию.', en: 'this is already in the workbook. Delete the copy.' },
  notANumber: (typed: string): Text => ({
    ru: `«${excerpt(typed)}» — не число. Введите, например, 0,25.`,
    en: `“${excerpt(typed)}” is not a number. Type one such as 0.25.`,
  }),
  ambiguous: (typed: string): Text => ({
    ru: `«${excerpt(typed)}» может означать и тысячи, и дробь. Введите число без разделителя тысяч.`,
    en: `“${excerpt(typed)}” could be thousands or a fraction. Type it with no thousands mark.`,
  }),
  tooManyDigits: {
    ru: 'слишком много цифр: допускается не более 20 до и после запятой.',
    en: 'there are too many digits: the limit is 20 on each side of the point.',
  },
  becameDate: {
    ru: 'похоже, Excel принял число за дату. Задайте ячейке числовой формат и введите число с тем разделителем, который принят в вашем Excel.',
    en: 'Excel seems to have taken the number for a date. Format the cell as a number and type it with the decimal mark that your Excel uses.',
  },
  negative: {
    ru: 'отрицательное значение здесь недопустимо. Введите 0 или больше.',
    en: 'a negative figure is not allowed here. Type 0 or more.',
  },
  percent: {
    ru: 'значение записано в процентах, а здесь нужно обычное число.',
    en: 'the figure is a percentage, but a plain number is needed here.',
  },
  formulaError: (shown: string): Text => ({
    ru: `формула даёт ошибку ${shown}. Исправьте её или введите число.`,
    en: `the formula gives the error ${shown}. Correct it or type a number.`,
  }),
  uncalculated: {
    ru: 'формула сохранена без результата. Откройте книгу в Excel и сохраните снова.',
    en: 'the formula was saved without its result. Open the workbook in Excel and save it again.',
  },
  emptied: {
    ru: 'значение стёрто. Введите число или, если тариф не должен рассчитывать этот случай, прочерк.',
    en: 'the figure was erased. Type a number, or a dash if the tariff should refuse this case.',
  },
  limitErased: {
    ru: 'граница стёрта. Введите число или, чтобы снять ограничение, прочерк.',
    en: 'the limit was erased. Type a number, or a dash to lift it.',
  },
  needsNumber: { ru: 'здесь нужно число.', en: 'a number is needed here.' },
  yesOrNo: { ru: 'введите «да» или «нет».', en: 'type “yes” or “no”.' },
  emptyRange: {
    ru: 'в диапазон не попадает ни одно значение. Укажите хотя бы одну границу; «От» должно быть меньше «До».',
    en: 'the range holds no value. Give at least one end, with “From” less than “To”.',
  },
  unknownLabel: (typed: string): Text => ({
    ru: `в таблице нет «${excerpt(typed)}». Названия и столбцы меняются в файле тарифа, а не в книге; заметки перенесите на отдельный лист.`,
    en: `the table has no “${excerpt(typed)}”. Labels and columns are changed in the tariff file, not in the workbook; keep notes on a sheet of their own.`,
  }),
  badKey: (typed: string, example: string): Text => ({
    ru: `«${excerpt(typed)}» не подходит для заголовка строки. Запишите его так же, как ${example}; заметки перенесите на отдельный лист.`,
    en: `“${excerpt(typed)}” cannot head a row. Write it as ${example} is written; keep notes on a sheet of their own.`,
  }),
  relabelled: (label: Text): Text => ({
    ru: `здесь должно стоять «${label.ru}». Верните название; строки перемещайте только целиком.`,
    en: `this should be “${label.en}”. Put the label back, and move only whole rows.`,
  }),
  noKey: {
    ru: 'у строки со значениями нет заголовка. Заполните его или удалите строку.',
    en: 'a row of figures has no heading. Fill it in or delete the row.',
  },
  lacks: (label: Text): Text => ({
    ru: `в таблице не хватает «${label.ru}». Верните строку или столбец; ненужные значения замените прочерками.`,
    en: `the table lacks “${label.en}”. Put the row or column back, with dashes for any figures that are not wanted.`,
  }),
  noRows: { ru: 'в таблице не осталось ни одной строки.', en: 'the table has no rows left.' },
  needsDate: {
    ru: 'укажите дату, с которой действует новая редакция, например 01.01.2028.',
    en: 'give the date from which the new edition applies, such as 2028-01-01.',
  },
  badEdition: {
    ru: 'обозначение редакции — это до 40 цифр и латинских букв с точками или дефисами между ними, например 2028-1.',
    en: 'an edition’s name is up to 40 digits and Latin letters, with dots or hyphens between them, such as 2028-1.',
  },
};
