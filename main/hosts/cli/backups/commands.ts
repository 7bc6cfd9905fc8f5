import type { Command } from '../command.ts';

const backups = (): Promise<typeof import('./backups.ts')> => import('./backups.ts');

export const backupCommands: Command[] = [
  {
    name: 'backup',
    operands: ['FILE'],
    summary: {
      ru: 'Сохранить архив, черновики, тарифы и настройки одним файлом',
      en: 'Save the archive, drafts, tariffs and settings as one file',
    },
    run: async (invocation) => (await backups()).runBackup(invocation),
  },
  {
    name: 'restore',
    operands: ['FILE'],
    summary: {
      ru: 'Заменить архив резервной копией, сохранив прежний',
      en: 'Replace the archive with a backup, keeping the old one',
    },
    run: async (invocation) => (await backups()).runRestore(invocation),
  },
  {
    name: 'repair',
    summary: {
      ru: 'Починить архив, черновики и тарифы по копиям на этом компьютере',
      en: 'Mend the archive, drafts and tariffs from this PC’s own copies',
    },
    run: async (invocation) => (await backups()).runRestore(invocation),
  },
  {
    name: 'merge',
    operands: ['FILE...'],
    summary: {
      ru: 'Добавить в архив расчёты из резервных копий других компьютеров',
      en: 'Add the quotes in other PCs’ backups to this archive',
    },
    options: {
      salvage: {
        help: { ru: 'Взять всё уцелевшее из повреждённой копии', en: 'Take whatever is whole in a damaged backup' },
      },
    },
    run: async (invocation) => (await backups()).runMerge(invocation),
  },
  {
    name: 'check',
    summary: {
      ru: 'Проверить базу данных, журнал действий, листы, черновики и тарифы',
      en: 'Test the database, the audit trail, and every sheet, draft and tariff',
    },
    run: async (invocation) => (await backups()).runCheck(invocation),
  },
];
