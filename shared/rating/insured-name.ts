import { plainWords } from '../archive/search-words.ts';

const ENTREPRENEUR = 'ИП|индивидуальный предприниматель';

/** Each with its other spellings. */
const LEGAL_FORMS = [
  ENTREPRENEUR,
  'ООО|общество с ограниченной ответственностью',
  'АО|акционерное общество|непубличное акционерное общество',
  'ПАО|публичное акционерное общество',
  'ЗАО|закрытое акционерное общество',
  'ОАО|открытое акционерное общество',
  'АНО|автономная некоммерческая организация',
  'ТСЖ|товарищество собственников жилья',
  'СНТ|садоводческое некоммерческое товарищество',
  'ГУП|государственное унитарное предприятие',
  'МУП|муниципальное унитарное предприятие',
  'ФГУП|федеральное государственное унитарное предприятие',
  'ТОО|товарищество с ограниченной ответственностью',
  ...'ТСН ЖСК СПК НКО ГБУ МБУ ФГБУ ГКУ МКУ ФКУ'.split(' '),
  'LLC|limited liability company',
  'Ltd|limited',
  'JSC|joint stock company',
  'Inc|incorporated',
  'Corp|corporation',
  ...'PJSC OJSC CJSC PLC LLP GmbH'.split(' '),
];

const spaced = (text: string): string => ` ${plainWords(text).join(' ')} `;

/** Longest first, since «акционерное общество» is part of others. */
const SPELLINGS = LEGAL_FORMS.flatMap((form) => form.split('|').map((text) => ({ form, words: spaced(text) }))).sort(
  (a, b) => b.words.length - a.words.length,
);

function readName(name: string): { form?: string; own: string } {
  const words = spaced(name);
  const found = SPELLINGS.find((spelling) => words.includes(spelling.words));
  return { form: found?.form, own: (found ? words.replace(found.words, '') : words).replaceAll(' ', '') };
}

/** By an INN of ten digits or by a legal form. An entrepreneur is a private person. */
export function isCompany(name: string, inn: string): boolean {
  const { form } = readName(name);
  return /^\d{10}$/.test(inn.trim()) || (form !== undefined && form !== ENTREPRENEUR);
}

/** Quotation marks, case and ё make no difference, nor does a legal form that is moved, spelt out or left out. */
export function isSameName(one: string, other: string): boolean {
  const [a, b] = [readName(one), readName(other)];
  return a.own === b.own && (!a.form || !b.form || a.form === b.form);
}
