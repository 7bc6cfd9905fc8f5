import { showCount, showNumber } from '../formats/show-number.ts';
import type { Lang, Noun } from '../wording/text.ts';
import type { BackupReport, CheckReport, MergeReport, RestoreReport } from './api.ts';

// What the workstation and the command line both say of a check, a backup, a restore and a merge.

/** The reports' `quotes` count offers too. */
const DOCUMENTS: Noun = { ru: ['документ', 'документа', 'документов'], en: ['document', 'documents'] };
const DRAFTS: Noun = { ru: ['черновик', 'черновика', 'черновиков'], en: ['draft', 'drafts'] };
const EDITIONS: Noun = {
  ru: ['редакция тарифа', 'редакции тарифов', 'редакций тарифов'],
  en: ['tariff edition', 'tariff editions'],
};
const ENTRIES: Noun = { ru: ['запись', 'записи', 'записей'], en: ['entry', 'entries'] };
const ANSWERS: Noun = {
  ru: ['ответ согласующего', 'ответа согласующих', 'ответов согласующих'],
  en: ['approver’s answer', 'approvers’ answers'],
};
const OUTCOMES: Noun = {
  ru: ['ответ клиента', 'ответа клиентов', 'ответов клиентов'],
  en: ['outcome', 'outcomes'],
};

/** The first count always, and the others unless they are 0. */
function listed(lang: Lang, ...counts: [number, Noun][]): string {
  return counts
    .filter(([count], place) => count > 0 || place === 0)
    .map(([count, noun]) => showCount(count, noun, lang))
    .join(', ');
}

export function checkSummary({ quotes, entries, problems }: CheckReport, lang: Lang): string {
  const found = showNumber(problems.length, lang);
  if (problems.length > 0) {
    return {
      ru: `Архив не прошёл проверку. Замечаний: ${found}.`,
      en: `The archive failed the check. Problems: ${found}.`,
    }[lang];
  }
  const [held, trail] = [showCount(quotes, DOCUMENTS, lang), showCount(entries, ENTRIES, lang)];
  return {
    ru: `Архив в порядке: ${held}, ${trail} в журнале действий.`,
    en: `The archive is sound: ${held}, and ${trail} in the audit trail.`,
  }[lang];
}

export function backupSummary({ quotes, drafts, editions }: BackupReport, lang: Lang): string {
  const held = listed(lang, [quotes, DOCUMENTS], [drafts, DRAFTS], [editions, EDITIONS]);
  return { ru: `Резервная копия проверена и сохранена: ${held}.`, en: `The backup is checked and saved: ${held}.` }[
    lang
  ];
}

export function restoreSummary({ quotes, drafts, editions, rescued }: RestoreReport, lang: Lang): string {
  const held = listed(lang, [quotes, DOCUMENTS], [drafts, DRAFTS], [editions, EDITIONS]);
  const restored = { ru: `Архив восстановлен: ${held}.`, en: `The archive is restored: ${held}.` }[lang];
  const saved = showNumber(rescued, lang);
  if (rescued === 0) return restored;
  return {
    ru: `${restored} Спасено документов, которых не было в резервной копии: ${saved}.`,
    en: `${restored} Documents rescued that were not in the backup: ${saved}.`,
  }[lang];
}

const NUMBERS_NAMED = 10;

export function leftBehindSummary(numbers: string[], lang: Lang): string {
  const left = showCount(numbers.length, DOCUMENTS, lang);
  const named = numbers.slice(0, NUMBERS_NAMED).join(', ') + (numbers.length > NUMBERS_NAMED ? '…' : '.');
  return {
    ru: `Только в прежнем архиве есть ещё ${left}: ${named}`,
    en: `The replaced archive holds ${left} that this one lacks: ${named}`,
  }[lang];
}

export function mergeSummary({ added, known, answers, outcomes }: MergeReport, lang: Lang): string {
  const taken = listed(lang, [added, DOCUMENTS], [answers, ANSWERS], [outcomes, OUTCOMES]);
  const [before, already] = [known > 0, showCount(known, DOCUMENTS, lang)];
  return {
    ru: `Добавлено: ${taken}.${before ? ` Уже было в архиве: ${already}.` : ''}`,
    en: `Added: ${taken}.${before ? ` Already in the archive: ${already}.` : ''}`,
  }[lang];
}
