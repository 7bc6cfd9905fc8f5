import { nearest } from '../../../shared/wording/nearest.ts';
import { excerpt, type Lang } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { dataFolder } from '../../storage/places.ts';
import type { Services } from '../../workstation/services.ts';
import { archiveCommands } from './archive/commands.ts';
import {
  checkOperands,
  checkPaths,
  GLOBAL_OPTIONS,
  namedLang,
  readArguments,
  systemLang,
  type Arguments,
} from './arguments.ts';
import { backupCommands } from './backups/commands.ts';
import { baseRateCommands } from './base-rates/commands.ts';
import { usageError, type Command, type Invocation } from './command.ts';
import { helpText } from './help.ts';
import { issuingCommands } from './issuing/commands.ts';
import { offerCommands } from './offers/commands.ts';
import { printLine, printWords, tellWords } from './output.ts';
import { overviewCommands } from './overview/commands.ts';
import { portfolioCommands } from './portfolios/commands.ts';
import { ratingCommands } from './rating/commands.ts';
import { settingsCommands } from './settings/commands.ts';
import { signingCommands } from './signing/commands.ts';
import { tariffCommands } from './tariffs/commands.ts';
import { verificationCommands } from './verification/commands.ts';
import { workstationCommand } from './workstation/commands.ts';

const COMMANDS = [
  ...ratingCommands,
  ...issuingCommands,
  ...offerCommands,
  ...baseRateCommands,
  ...archiveCommands,
  ...overviewCommands,
  ...backupCommands,
  ...verificationCommands,
  ...signingCommands,
  ...portfolioCommands,
  ...tariffCommands,
  ...settingsCommands,
];

const args = process.argv.slice(2);
let lang: Lang = systemLang();
let folder = dataFolder();
let opened: Promise<Services> | undefined;

function findCommand([first, second]: string[]): Command | undefined {
  if (first === undefined) return workstationCommand;
  return COMMANDS.find(({ name }) => name === `${first} ${second}`) ?? COMMANDS.find(({ name }) => name === first);
}

function unknownCommand([first = '']: string[], family: Command[]): UserError {
  const names = family.map(({ name }) => name).join(', ');
  if (family.length)
    return usageError({ ru: `Укажите одну из команд: ${names}.`, en: `Use one of these commands: ${names}.` });
  const meant = nearest(
    first,
    COMMANDS.map(({ name }) => name.split(' ')[0] ?? name),
  );
  return usageError({
    ru: `Нет команды «${excerpt(first)}». Ближайшая — «${meant}». Список команд: tarifnik --help`,
    en: `There is no command “${excerpt(first)}”. The nearest is “${meant}”. For the list: tarifnik --help`,
  });
}

function invocationOf(command: Command, { words, values }: Arguments): Invocation {
  const option = (name: string): string | undefined => {
    const value = values.get(name);
    return typeof value === 'string' ? value : undefined;
  };
  const json = values.has('json');
  return {
    operands: words.slice(command.name ? command.name.split(' ').length : 0),
    option,
    requiredOption(name) {
      const value = option(name);
      if (value !== undefined) return value;
      const wanted = `--${name} ${command.options?.[name]?.value}`;
      throw usageError({ ru: `Нужен параметр ${wanted}.`, en: `The option ${wanted} is needed.` });
    },
    flag: (name) => values.has(name),
    lang,
    json,
    dataFolder: folder,
    services: () =>
      (opened ??= import('../../workstation/services.ts').then(({ openServices }) =>
        openServices(folder, { threads: false }),
      )),
    print: (value, inWords) => (json ? printLine(JSON.stringify(value)) : printWords(inWords())),
    tell: (text) => tellWords(text[lang]),
  };
}

async function run(): Promise<number> {
  const outline = readArguments(args, GLOBAL_OPTIONS);
  lang = namedLang(outline) ?? lang;
  const command = findCommand(outline.words);
  const family = COMMANDS.filter(({ name }) => name.startsWith(`${outline.words[0]} `) && name !== command?.name);
  const read = readArguments(args, { ...command?.options, ...GLOBAL_OPTIONS });

  if (read.values.has('version')) {
    const version = (await import('../../diagnostics/version.ts')).appVersion();
    await printLine(read.values.has('json') ? JSON.stringify({ version }) : version);
    return 0;
  }
  if (read.values.has('help') && (command || family.length)) {
    await printWords(
      helpText(command, command === workstationCommand ? COMMANDS : command?.name.includes(' ') ? [] : family, lang),
    );
    return 0;
  }
  if (!command) throw unknownCommand(outline.words, family);
  if (read.faults[0]) throw usageError(read.faults[0]);

  const named = read.values.get('data');
  folder = dataFolder(typeof named === 'string' ? named : undefined);
  const invocation = invocationOf(command, read);
  checkOperands(command, invocation.operands);
  checkPaths(command, invocation);
  return command.run(invocation);
}

async function report(error: unknown): Promise<number> {
  const failure =
    error instanceof UserError
      ? error.failure
      : (await import('../../workstation/failure.ts')).toFailure(
          error,
          new (await import('../../diagnostics/log.ts')).Log(folder),
        );
  tellWords(failure.text[lang]);
  return failure.kind === 'refused' ? 1 : 2;
}

async function closeServices(): Promise<void> {
  const services = await opened?.catch(() => undefined);
  if (services?.archive.changed) {
    // Someone who never opens the workstation needs backups too.
    const warning = await (await import('../../workstation/backups/automatic-backups.ts')).backUpIfDue(services);
    if (warning) tellWords(warning[lang]);
  }
  await services?.close();
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE')
    tellWords({ ru: `Не удалось записать вывод: ${error.code}.`, en: `Cannot write the output: ${error.code}.` }[lang]);
  process.exit(error.code === 'EPIPE' ? 0 : 2);
});

void run()
  .catch(report)
  .then(async (status) => {
    process.exitCode = status;
    await closeServices();
  });
