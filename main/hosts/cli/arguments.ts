import { parseArgs } from 'node:util';
import { nearest } from '../../../shared/wording/nearest.ts';
import { excerpt, LANGS, type Lang, type Text } from '../../../shared/wording/text.ts';
import { refuseReservedName } from '../../storage/file-name.ts';
import { refuseProtectedFile } from '../../storage/protected-files.ts';
import { usageError, type Command, type Invocation } from './command.ts';

type Options = NonNullable<Command['options']>;

/** `FILE`, `[FILE]`, `FILE...`, `DIR` or `SHEET.pdf`. Not `PRODUCT|FILE`, which is checked if it is read as a file. */
const STANDS_FOR_PATH = /^\[?(FILE|DIR|[A-Z]+\.[a-z\d]+)(\.{3})?]?$/;

export const GLOBAL_OPTIONS: Options = {
  json: {
    help: {
      ru: 'Вывод для программ: по одному значению JSON в строке',
      en: 'Output for programs: one JSON value a line',
    },
  },
  lang: {
    value: 'ru|en',
    help: { ru: 'Язык; по умолчанию — язык системы', en: 'The language; by default the system’s' },
  },
  data: {
    value: 'DIR',
    help: { ru: 'Папка данных; или переменная TARIFNIK_DATA', en: 'The data folder; or set TARIFNIK_DATA' },
  },
  help: { help: { ru: 'Справка', en: 'Help' } },
  version: { help: { ru: 'Версия', en: 'The version' } },
};

export interface Arguments {
  words: string[];
  values: Map<string, string | true>;
  /** What is wrong with them, kept until it is known that the user did not just ask for help. */
  faults: Text[];
}

export function readArguments(args: string[], options: Options): Arguments {
  const types = Object.entries(options).map(
    ([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const,
  );
  const { tokens } = parseArgs({
    args,
    options: { ...Object.fromEntries(types), help: { type: 'boolean', short: 'h' } },
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  const read: Arguments = { words: [], values: new Map(), faults: [] };
  for (const token of tokens) {
    if (token.kind === 'positional') read.words.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const wanted = Object.hasOwn(options, name) ? options[name] : undefined;
    if (!wanted) {
      const meant = nearest(name, Object.keys(options));
      read.faults.push({
        ru: `Неизвестный параметр ${excerpt(rawName)}. Ближайший известный — --${meant}.`,
        en: `Unknown option ${excerpt(rawName)}. The nearest known one is --${meant}.`,
      });
    } else if (wanted.value && (value === undefined || (!inlineValue && value.startsWith('--')))) {
      read.faults.push({
        ru: `После ${rawName} нужно значение: ${wanted.value}.`,
        en: `${rawName} needs a value: ${wanted.value}.`,
      });
    } else if (!wanted.value && value !== undefined) {
      read.faults.push({ ru: `У ${rawName} не бывает значения.`, en: `${rawName} takes no value.` });
    } else if (wanted.value && read.values.has(name)) {
      read.faults.push({ ru: `Параметр ${rawName} указан дважды.`, en: `${rawName} is given twice.` });
    } else read.values.set(name, value ?? true);
  }
  return read;
}

export function systemLang(): Lang {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  // Windows sets none of these. Intl comes last because it is slow to start.
  const locale =
    LC_ALL ||
    LC_MESSAGES ||
    LANG ||
    (process.platform === 'linux' ? '' : Intl.DateTimeFormat().resolvedOptions().locale);
  return locale.startsWith('ru') ? 'ru' : 'en';
}

export function namedLang({ values }: Arguments): Lang | undefined {
  const named = values.get('lang');
  const lang = LANGS.find((known) => known === named);
  if (lang || named === undefined) return lang;
  throw usageError({
    ru: `Нет языка «${excerpt(String(named))}». Допустимы: ru, en.`,
    en: `There is no language “${excerpt(String(named))}”. Allowed: ru, en.`,
  });
}

export function usageLine({ name, operands = [] }: Command): string {
  return [name, ...operands].join(' ').trim();
}

export function checkOperands(command: Command, given: string[]): void {
  const { operands = [] } = command;
  const lacking = operands.filter((operand) => !operand.startsWith('['))[given.length];
  const spare = operands.some((operand) => operand.includes('...')) ? undefined : given[operands.length];
  const usage = `tarifnik ${usageLine(command)}`;
  if (lacking)
    throw usageError({ ru: `Не хватает ${lacking}. Вызов: ${usage}`, en: `${lacking} is missing. Usage: ${usage}` });
  if (spare === undefined) return;
  throw usageError({
    ru: `Лишний аргумент «${excerpt(spare)}». Текст с пробелами берите в кавычки. Вызов: ${usage}`,
    en: `“${excerpt(spare)}” is an argument too many. Put text with spaces in quotes. Usage: ${usage}`,
  });
}

/** Before the command starts, so that nothing is signed or changed for the sake of a file that cannot be. */
export function checkPaths({ operands = [], options = {} }: Command, given: Invocation): void {
  const named = [
    ...given.operands.map((typed, at) => [operands[at] ?? operands.at(-1), typed]),
    ...Object.entries(options).map(([name, { value }]) => [value, given.option(name)]),
  ];
  for (const [placeholder = '', typed = ''] of named) if (STANDS_FOR_PATH.test(placeholder)) refuseReservedName(typed);
  refuseReservedName(given.dataFolder);
  const out = given.option('out');
  if (out !== undefined) refuseProtectedFile(out, given.dataFolder);
}
