import { Decimal } from 'decimal.js';
import { visit, printParseErrorCode } from 'jsonc-parser';
import { excerpt, type Text } from '../../shared/wording/text.ts';
import { unusable } from '../../shared/wording/user-error.ts';

const MAX_JSON_DEPTH = 16;

const UNCLOSED: Text = {
  ru: 'не закрыта скобка или файл оборван',
  en: 'a bracket is not closed, or the file is cut off',
};
const BAD_STRING: Text = {
  ru: 'ошибка в строке: проверьте закрывающую кавычку; перенос строки пишется как \\n, а обратная черта — как \\\\',
  en: 'a string is malformed: check its closing quote; write a line break as \\n and a backslash as \\\\',
};
const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, Text>> = {
  PropertyNameExpected: {
    ru: 'ожидается имя поля в двойных кавычках; возможно, перед этим местом лишняя запятая',
    en: 'expected a field name in double quotes; there may be a comma too many before it',
  },
  ValueExpected: { ru: 'ожидается значение', en: 'expected a value' },
  ColonExpected: { ru: 'ожидается двоеточие', en: 'expected a colon' },
  CommaExpected: { ru: 'ожидается запятая', en: 'expected a comma' },
  CloseBraceExpected: UNCLOSED,
  CloseBracketExpected: UNCLOSED,
  EndOfFileExpected: {
    ru: 'после конца запроса есть лишний текст',
    en: 'there is more text after the end of the request',
  },
  InvalidCommentToken: { ru: 'комментарии в JSON не допускаются', en: 'JSON allows no comments' },
  UnexpectedEndOfString: BAD_STRING,
  InvalidEscapeCharacter: BAD_STRING,
  InvalidCharacter: BAD_STRING,
  InvalidUnicode: BAD_STRING,
};
const UNEXPECTED: Text = {
  ru: 'неожиданный знак; текст пишется в прямых двойных кавычках, дробные числа — с точкой',
  en: 'an unexpected character; text goes in straight double quotes, and decimals take a point',
};

/** A number that a float would change is kept as its text, which the engine reads exactly. */
function exactNumber(value: number, written: string): number | string {
  const isKept =
    Number.isFinite(value) && (String(value) === written || (value !== 0 && new Decimal(written).eq(value)));
  return isKept || /^-?0(\.0+)?$/.test(written) ? value : written;
}

/** Unlike `JSON.parse`, it loses no digit, lets no repeated key hide another, and says where a fault is. */
export function readJson(text: string, firstLine = 1): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = '';

  const fail = (cause: Text, line: number, column: number): never => {
    const message = {
      ru: `Ошибка JSON в строке ${line + firstLine}, позиция ${column + 1}: ${cause.ru}.`,
      en: `Broken JSON at line ${line + firstLine}, column ${column + 1}: ${cause.en}.`,
    };
    throw unusable('broken-json', message);
  };
  const add = (value: unknown): void => {
    const holder = open.at(-1) ?? root;
    if (Array.isArray(holder)) holder.push(value);
    // Plain assignment would let `__proto__` vanish instead of being refused as an unknown key.
    else Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (holder: (typeof open)[number], line: number, column: number): void => {
    const tooDeep = {
      ru: `вложенность глубже ${MAX_JSON_DEPTH} уровней`,
      en: `it is nested more than ${MAX_JSON_DEPTH} levels deep`,
    };
    if (open.length > MAX_JSON_DEPTH) fail(tooDeep, line, column);
    add(holder);
    open.push(holder);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => begin({}, line, column),
      onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name, _offset, _length, line, column) => {
        const twice = {
          ru: `поле «${excerpt(name)}» указано дважды`,
          en: `the field “${excerpt(name)}” is given twice`,
        };
        if (Object.hasOwn(open.at(-1) ?? {}, name)) fail(twice, line, column);
        key = name;
      },
      onLiteralValue: (value: unknown, offset, length) =>
        add(typeof value === 'number' ? exactNumber(value, text.slice(offset, offset + length)) : value),
      onError: (error, offset, _length, line, column) => {
        const cutOff = offset >= text.length && open.length > 1;
        fail(cutOff ? UNCLOSED : (CAUSES[printParseErrorCode(error)] ?? UNEXPECTED), line, column);
      },
    },
    { disallowComments: true },
  );
  return root[0];
}
