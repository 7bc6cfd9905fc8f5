import { excerpt, few, type Text } from '../../../shared/wording/text.ts';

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
    ru: `в таблице нет «${excerpt(typed)}». Чтобы менять названия и столбцы, выгрузите редакцию заново; заметки перенесите на отдельный лист.`,
    en: `the table has no “${excerpt(typed)}”. To change labels or columns, export the edition again; keep notes on a sheet of their own.`,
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
    ru: 'у строки со значениями нет заголовка. Заполните его или удалите строку; объединённые ячейки разъедините и повторите ключ в каждой строке.',
    en: 'a row of figures has no heading. Fill it in or delete the row; split merged cells, and repeat the key in each row.',
  },
  lacks: (label: Text): Text => ({
    ru: `в таблице не хватает «${label.ru}». Верните строку или столбец; ненужные значения замените прочерками.`,
    en: `the table lacks “${label.en}”. Put the row or column back, with dashes for any figures that are not wanted.`,
  }),
  noRows: { ru: 'в таблице не осталось ни одной строки.', en: 'the table has no rows left.' },
  figuresOnly: {
    ru: 'книга выгружена прежней версией программы и передаёт только числа, поэтому такая правка пропала бы. Выгрузите редакцию заново: в новой книге можно менять всё.',
    en: 'this workbook comes from an earlier release and carries only figures, so such an edit would be lost. Export the edition again: the new workbook takes any change.',
  },
  zeroed: {
    ru: 'коэффициент равен 0, и всё, что на него умножается, обнулится. Введите число больше 0; если нужен именно 0, задайте параметру диапазон, в который он входит.',
    en: 'the coefficient is 0, which wipes out whatever it multiplies. Type a number above 0; if 0 is meant, give the parameter a range that holds it.',
  },
  required: (title: Text): Text => ({ ru: `заполните «${title.ru}».`, en: `fill in “${title.en}”.` }),
  notForThisRow: (title: Text): Text => ({
    ru: `«${title.ru}» к такой строке не относится. Очистите ячейку или измените тип.`,
    en: `“${title.en}” does not apply to such a row. Clear the cell, or change the type.`,
  }),
  needsRow: { ru: 'на этом листе нужна хотя бы одна строка.', en: 'this sheet needs at least one row.' },
  needsEntries: {
    ru: 'для этого не хватает строк. Полю с выбором нужны варианты, списку и группе — поля, а таблице — ось строк.',
    en: 'rows are missing for this. A choice needs options, a list or a group needs fields, and a table needs an axis for its rows.',
  },
  notOneOf: (typed: string, allowed: Text[]): Text => ({
    ru: `«${excerpt(typed)}» здесь не подходит. Выберите одно из: ${allowed.map(({ ru }) => ru).join(', ')}.`,
    en: `“${excerpt(typed)}” will not do here. Choose one of: ${allowed.map(({ en }) => en).join(', ')}.`,
  }),
  notListed: (typed: string, sheet: Text, known: string[]): Text => ({
    ru: `на листе «${sheet.ru}» нет подходящего «${excerpt(typed)}». Добавьте его туда или исправьте здесь. Есть: ${few(known) || 'ничего'}.`,
    en: `the sheet “${sheet.en}” has no “${excerpt(typed)}” that fits. Add it there, or correct it here. It has: ${few(known) || 'none'}.`,
  }),
  unknownColumn: (typed: string): Text => ({
    ru: `столбца «${excerpt(typed)}» на этом листе не бывает. Верните прежний заголовок; для своих пометок есть столбец «Заметки».`,
    en: `this sheet has no column “${excerpt(typed)}”. Put the heading back; the column “Remarks” is for your own notes.`,
  }),
  unknownField: (typed: string): Text => ({
    ru: `на листе «Поля» нет поля «${excerpt(typed)}». Впишите его имя; для поля списка — с номером строки, например drivers.1.age.`,
    en: `the sheet “Fields” has no field “${excerpt(typed)}”. Type its name; for a list’s field, with the item’s number, such as drivers.1.age.`,
  }),
  noHeading: {
    ru: 'у этого столбца нет заголовка. Верните его или перенесите запись в столбец «Заметки».',
    en: 'this column has no heading. Put it back, or move the entry to the column “Remarks”.',
  },
  struck: {
    ru: 'строка зачёркнута. Удалите её или снимите зачёркивание.',
    en: 'the row is struck through. Delete it, or take the line off.',
  },
  caption: {
    ru: 'это только подпись, и её правка ничего не изменит. Названия, пункты и единицы меняются на листах «Продукт», «Таблицы» и «Оси таблиц»; здесь верните прежний текст или очистите ячейку.',
    en: 'this is only a caption, and editing it changes nothing. Labels, clauses and units are changed on the sheets “Product”, “Tables” and “Table axes”; here, put the text back or clear the cell.',
  },
  unread: (more: number): Text => ({
    ru: `эта запись${more ? ` и ещё ${more} на том же листе` : ''} в тариф не входит. Если это не ваши пометки, проверьте имя таблицы и заголовки.`,
    en: `this entry${more ? `, with ${more} more on its sheet,` : ''} is no part of the tariff. Unless it is your own note, check the table’s name and the headings.`,
  }),
  untranslated: (more: number): Text => ({
    ru: `нет перевода${more ? ` (таких ячеек: ${more + 1})` : ''}. На другом языке форма и лист покажут тот же текст.`,
    en: `there is no translation${more ? ` (${more + 1} such cells)` : ''}. The form and the sheet will show the same text in the other language.`,
  }),
  secondSheet: {
    ru: 'у этой таблицы уже есть лист. Если это лист новой таблицы, впишите сюда её имя; иначе удалите копию.',
    en: 'this table already has a sheet. If this one is for a new table, type that table’s name here; otherwise delete the copy.',
  },
  notOurFormula: {
    ru: 'в формулах только латиница: проверьте, не набрано ли имя русскими буквами. Вместо ЕСЛИ пишите «условие ? a : b».',
    en: 'formulas are in Latin letters: check whether a name is typed in Cyrillic. In place of IF, write “condition ? a : b”.',
  },
  repriced: (before: Text, after: Text): Text => ({
    ru: `с новыми значениями этот пример даёт ${after.ru} вместо ${before.ru} и пересчитан. Сверьте его вручную.`,
    en: `with the new figures this example gives ${after.en} in place of ${before.en}, and has been updated. Check it by hand.`,
  }),
  noFigures: {
    ru: 'у этой таблицы нет листа со значениями. Добавьте лист, впишите вверху имя таблицы, а под ним — заголовки и строки.',
    en: 'this table has no sheet of figures. Add a sheet with the table’s name at the top, and its headings and rows below.',
  },
  needsRange: (typed: string): Text => ({
    ru: `«${excerpt(typed)}» — не диапазон. Пишите так: [1; 7], (7; 30], (30; ). Квадратная скобка включает границу.`,
    en: `“${excerpt(typed)}” is not a range. Write it as [1, 7], (7, 30] or (30, ). A square bracket includes its end.`,
  }),
  needsNumberKey: (typed: string): Text => ({
    ru: `«${excerpt(typed)}» — не число. Если ключи этой оси — варианты или диапазоны, укажите это на листе «Оси таблиц».`,
    en: `“${excerpt(typed)}” is not a number. If this axis runs over options or ranges, say so on the sheet “Table axes”.`,
  }),
  noColumns: {
    ru: 'у таблицы есть ось столбцов, но в этой строке нет их заголовков.',
    en: 'the table has an axis for columns, but this row holds no headings for them.',
  },
  secondColumn: {
    ru: 'у таблицы один столбец значений. Чтобы их стало несколько, добавьте ей ось столбцов на листе «Оси таблиц».',
    en: 'the table has one column of figures. For several, give it an axis for columns on the sheet “Table axes”.',
  },
  emptyCell: {
    ru: 'ячейка пуста. Введите значение или, если тариф не должен рассчитывать этот случай, прочерк.',
    en: 'the cell is empty. Type a value, or a dash if the tariff should refuse this case.',
  },
  excelFormula: {
    ru: 'Excel принял это за свою формулу. Задайте ячейке текстовый формат и введите заново, без знака «=» в начале.',
    en: 'Excel has taken this for a formula of its own. Format the cell as text and type it again, with no “=” in front.',
  },
  becameNumber: {
    ru: 'Excel принял этот код за число или дату. Задайте ячейке текстовый формат и введите код заново.',
    en: 'Excel has taken this code for a number or a date. Format the cell as text, and type the code again.',
  },
  badDate: { ru: 'здесь нужна дата, например 31.01.2027.', en: 'a date is needed here, such as 2027-01-31.' },
  needsDate: {
    ru: 'укажите дату, с которой действует новая редакция, например 01.01.2028.',
    en: 'give the date from which the new edition applies, such as 2028-01-01.',
  },
  badEdition: {
    ru: 'обозначение редакции — это до 40 цифр и латинских букв с точками или дефисами между ними, например 2028-1.',
    en: 'an edition’s name is up to 40 digits and Latin letters, with dots or hyphens between them, such as 2028-1.',
  },
};
