import type { Command } from '../command.ts';

const quotes = (): Promise<typeof import('./quotes.ts')> => import('./quotes.ts');
const care = (): Promise<typeof import('../backups/backups.ts')> => import('../backups/backups.ts');

export const archiveCommands: Command[] = [
  {
    name: 'list',
    operands: ['[TEXT]'],
    summary: {
      ru: 'Найти расчёты в архиве по названию, ИНН или номеру; сначала новые',
      en: 'Search the archive by name, INN or number; newest first',
    },
    options: {
      product: { value: 'ID', help: { ru: 'Только этот продукт', en: 'Only this product' } },
      status: {
        value: 'STATUS',
        help: { ru: 'rated, referred, approved или rejected', en: 'rated, referred, approved or rejected' },
      },
      outcome: {
        value: 'OUTCOME',
        help: { ru: 'open, accepted, declined или expired', en: 'open, accepted, declined or expired' },
      },
      underwriter: { value: 'NAME', help: { ru: 'Только этот андеррайтер', en: 'Only this underwriter' } },
      from: { value: 'DATE', help: { ru: 'Выпущенные не раньше этого дня', en: 'Issued on this day or later' } },
      to: { value: 'DATE', help: { ru: 'Выпущенные не позже этого дня', en: 'Issued on this day or earlier' } },
      limit: { value: 'N', help: { ru: 'Не больше N расчётов', en: 'At most N quotes' } },
    },
    run: async (invocation) => (await quotes()).list(invocation),
  },
  {
    name: 'show',
    operands: ['NUMBER'],
    summary: { ru: 'Показать расчёт из архива', en: 'Print one archived quote' },
    options: {
      out: {
        value: 'SHEET.pdf',
        help: { ru: 'Записать лист точно таким, каким он подписан', en: 'Write the very bytes that were signed' },
      },
      answered: {
        help: {
          ru: 'С --out: лист с подписью доверенного согласующего',
          en: 'With --out: the sheet with a trusted approver’s signature',
        },
      },
    },
    run: async (invocation) => (await quotes()).show(invocation),
  },
  {
    name: 'backup',
    operands: ['FILE'],
    summary: {
      ru: 'Сохранить архив, черновики и установленные тарифы одним файлом',
      en: 'Save the archive, drafts and installed tariffs as one file',
    },
    run: async (invocation) => (await care()).runBackup(invocation),
  },
  {
    name: 'restore',
    operands: ['FILE'],
    summary: {
      ru: 'Заменить архив резервной копией, сохранив прежний',
      en: 'Replace the archive with a backup, keeping the old one',
    },
    run: async (invocation) => (await care()).runRestore(invocation),
  },
  {
    name: 'repair',
    summary: {
      ru: 'Собрать повреждённый архив заново из копий на этом компьютере',
      en: 'Rebuild a damaged archive from this PC’s own copies',
    },
    run: async (invocation) => (await care()).runRestore(invocation),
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
    run: async (invocation) => (await care()).runMerge(invocation),
  },
  {
    name: 'check',
    summary: {
      ru: 'Проверить базу данных, журнал действий и каждый лист',
      en: 'Test the database, the audit trail and every stored sheet',
    },
    run: async (invocation) => (await care()).runCheck(invocation),
  },
];
