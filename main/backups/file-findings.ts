import type { ArchiveProblem } from '../../shared/backups/api.ts';
import { localTimestamp, showDate } from '../../shared/formats/date.ts';
import { inBoth, type Text } from '../../shared/wording/text.ts';
import { draftIdOf } from '../drafts/drafts.ts';
import { EDITION_FILE } from '../tariffs/shelf/installed-editions.ts';

const ABOUT_AN_EDITION = {
  'edition-damaged': {
    ru: 'её файл повреждён, и расчёт по продукту остановлен',
    en: 'its file is damaged, and the product is not being priced',
  },
  'edition-missing': {
    ru: 'она была установлена, но её файла нет, и расчёты идут без неё',
    en: 'it was installed, but its file is gone, and quotes are priced without it',
  },
  'edition-lost': {
    ru: 'целой копии не нашлось. Установите её заново из исходного файла или отзовите',
    en: 'no whole copy was found. Install it again from its original file, or withdraw it',
  },
  'edition-restored': { ru: 'восстановлена и применяется', en: 'it is back, and prices quotes' },
  'edition-withdrawn': {
    ru: 'в копии она отозвана, поэтому отозвана и здесь',
    en: 'the backup has it as withdrawn, so it is withdrawn here too',
  },
  'edition-taken-out': {
    ru: 'её файл был удалён с этого компьютера, поэтому она возвращена как отозванная и не применяется. Если она нужна, верните её в действие на экране «Тарифы» или установите заново',
    en: 'its file had been deleted from this PC, so it is back as withdrawn and prices nothing. If it is wanted, reinstate it in the tariff book or install it again',
  },
} satisfies Record<string, Text>;

export function editionFinding(code: keyof typeof ABOUT_AN_EDITION, fileName: string): ArchiveProblem {
  const [, product, edition] = EDITION_FILE.exec(fileName) ?? [];
  const { ru, en } = ABOUT_AN_EDITION[code];
  return {
    code,
    text: { ru: `Редакция ${edition} тарифа ${product}: ${ru}.`, en: `Edition ${edition} of ${product}: ${en}.` },
  };
}

const ABOUT_A_DRAFT = {
  'draft-damaged': { ru: 'его файл повреждён', en: 'its file is damaged' },
  'draft-missing': { ru: 'его не удаляли, но файла нет', en: 'it was not deleted, but its file is gone' },
  'draft-lost': { ru: 'целой копии не нашлось', en: 'no whole copy was found' },
} satisfies Record<string, Text>;

export function draftFinding(code: keyof typeof ABOUT_A_DRAFT, fileName: string): ArchiveProblem {
  const [{ ru, en }, id] = [ABOUT_A_DRAFT[code], draftIdOf(fileName)];
  return { code, text: { ru: `Черновик ${id}: ${ru}.`, en: `Draft ${id}: ${en}.` } };
}

export function draftMended(fileName: string, savedAt: string): ArchiveProblem {
  const local = localTimestamp(new Date(savedAt));
  const [id, when] = [draftIdOf(fileName), inBoth((lang) => `${showDate(local, lang)} ${local.slice(11, 16)}`)];
  return {
    code: 'draft-mended',
    text: {
      ru: `Черновик ${id} был повреждён и восстановлен таким, каким его сохранили ${when.ru}.`,
      en: `Draft ${id} was damaged, and is back as it was saved on ${when.en}.`,
    },
  };
}
