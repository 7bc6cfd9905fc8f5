import type { Lang } from '../../../shared/wording/text.ts';
import { GLOBAL_OPTIONS, usageLine } from './arguments.ts';
import type { Command } from './command.ts';

const WORDS = {
  ru: {
    usage: 'Вызов',
    commands: 'Команды',
    options: 'Параметры',
    everywhere: 'Для всех команд',
    more: 'Подробнее о команде: tarifnik КОМАНДА --help',
    status: 'Код выхода: 0 — выполнено; 1 — отказ или проверка не пройдена; 2 — неверный вызов или нечитаемый файл.',
  },
  en: {
    usage: 'Usage',
    commands: 'Commands',
    options: 'Options',
    everywhere: 'For every command',
    more: 'More on a command: tarifnik COMMAND --help',
    status: 'Exit status: 0 done; 1 refused, or a check failed; 2 wrong usage or an unreadable file.',
  },
};

function section(title: string, rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.length
    ? [[`${title}:`, ...rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}`)].join('\n')]
    : [];
}

function optionRows(options: Command['options'], lang: Lang): [string, string][] {
  return Object.entries(options ?? {}).map(([name, { value, help }]) => [
    `--${name}${value ? ` ${value}` : ''}`,
    help[lang],
  ]);
}

/** Help on one command, a list of others, or both. */
export function helpText(command: Command | undefined, listed: Command[], lang: Lang): string {
  const words = WORDS[lang];
  return [
    ...(command ? [`${words.usage}: tarifnik ${usageLine(command)}`.trimEnd() + `\n${command.summary[lang]}`] : []),
    ...section(words.options, optionRows(command?.options, lang)),
    ...section(
      words.commands,
      listed.map((other) => [usageLine(other), other.summary[lang]]),
    ),
    ...section(words.everywhere, optionRows(GLOBAL_OPTIONS, lang)),
    listed.length ? `${words.more}\n${words.status}` : words.status,
  ].join('\n\n');
}
