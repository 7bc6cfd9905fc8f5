import type { ArchiveProblem } from '../../shared/backups/api.ts';
import { excerpt, type Text } from '../../shared/wording/text.ts';

const ABOUT_THE_ARCHIVE = {
  'database-damaged': {
    ru: 'Файл базы данных повреждён: часть его страниц не читается.',
    en: 'The database file is damaged: some of its pages cannot be read.',
  },
  'schema-changed': {
    ru: 'Таблицы или защита записей от изменения не такие, какими их создал Тарифник.',
    en: 'The tables, or the guards against changing records, are not as Tarifnik made them.',
  },
  'copy-unreadable': {
    ru: 'Запасная копия одного из последних расчётов не читается, и в архиве его нет.',
    en: 'The spare copy of a recent quote cannot be read, and the archive does not have that quote.',
  },
  'orphan-records': {
    ru: 'В базе данных есть записи, которые ссылаются на удалённые.',
    en: 'The database holds records that refer to removed ones.',
  },
} satisfies Record<string, Text>;

const ABOUT_A_QUOTE = {
  'record-damaged': {
    ru: 'его данные изменены или повреждены',
    en: 'its record has been changed or damaged',
  },
  'sheet-damaged': {
    ru: 'его лист или файл подписи изменён или повреждён',
    en: 'its sheet or signature file has been changed or damaged',
  },
  'tariff-damaged': {
    ru: 'сохранённая с ним редакция тарифа изменена или повреждена',
    en: 'the tariff edition stored with it has been changed or damaged',
  },
  'addition-damaged': {
    ru: 'ответ согласующего или отметка об ответе клиента изменены или повреждены',
    en: 'an approver’s answer or a note of its outcome has been changed or damaged',
  },
  'listing-damaged': {
    ru: 'его строка в списке или поиске не совпадает с выпущенными данными',
    en: 'its row in the list or in the search does not match what was issued',
  },
  'record-missing': {
    ru: 'он сам, ответ согласующего или отметка об ответе клиента были в архиве, но пропали',
    en: 'it, an answer to it or a note of its outcome was in the archive and is gone',
  },
  'signature-invalid': {
    ru: 'подпись его листа не проходит проверку',
    en: 'its sheet’s signature does not verify',
  },
  'record-differs': {
    ru: 'данные в архиве не совпадают с подписанным листом',
    en: 'its record does not match its signed sheet',
  },
  'not-reproduced': {
    ru: 'премия в листе не получается из вложенных данных и тарифа',
    en: 'the sheet’s premium does not follow from its request and tariff',
  },
  'answer-invalid': {
    ru: 'ответ согласующего не подтверждается подписью на этом листе',
    en: 'an approver’s answer is not borne out by a signature on this sheet',
  },
  'number-conflict': {
    ru: 'под этим номером выпущены два разных листа. Сохранены оба: у второго к номеру добавлен знак «~» и код',
    en: 'two different sheets bear this number. Both are kept: the second has “~” and a code after its number',
  },
  'outcome-conflict': {
    ru: 'в двух архивах отмечены разные ответы клиента. Действует более поздняя отметка, обе видны в истории',
    en: 'the two archives note different outcomes. The later note stands, and its history shows both',
  },
  'answer-conflict': {
    ru: 'согласующие ответили по-разному. Сохранены все ответы, действует последний из доверенных',
    en: 'approvers answered differently. All answers are kept, and the latest trusted one stands',
  },
  'deal-conflict': {
    ru: 'в его сделке приняты два варианта. В обзоре учтён принятый позже; снимите лишнюю отметку',
    en: 'two versions of its deal are accepted. The overview counts the one accepted later; clear the other',
  },
  'answer-lost': {
    ru: 'ответ согласующего по нему утрачен. Загрузите ответ заново',
    en: 'an approver’s answer to it is lost. Import the answer again',
  },
  'outcome-lost': {
    ru: 'отметка об ответе клиента утрачена. Уточните ответ и отметьте его заново',
    en: 'a note of its outcome is lost. Check the outcome and note it again',
  },
  unreadable: {
    ru: 'его не удалось прочитать целиком',
    en: 'it could not be read whole',
  },
} satisfies Record<string, Text>;

export type RecordFault = keyof typeof ABOUT_A_QUOTE;

export function archiveProblem(code: keyof typeof ABOUT_THE_ARCHIVE): ArchiveProblem {
  return { code, text: ABOUT_THE_ARCHIVE[code] };
}

export function recordProblem(code: RecordFault, filedAs: string): ArchiveProblem {
  const { ru, en } = ABOUT_A_QUOTE[code];
  // It may come from a damaged or forged file, and is printed on a terminal.
  const number = excerpt(String(filedAs), 64).replace(/\p{Cc}/gu, '?');
  return { code, number, text: { ru: `Расчёт № ${number}: ${ru}.`, en: `Quote No. ${number}: ${en}.` } };
}

export function chainProblem(entry: number): ArchiveProblem {
  return {
    code: 'chain-broken',
    text: {
      ru: `Журнал действий нарушен на записи ${entry}: она изменена или предыдущие удалены.`,
      en: `The audit trail breaks at entry ${entry}: it was changed, or entries before it were removed.`,
    },
  };
}
