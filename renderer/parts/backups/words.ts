import type { BackupKind } from '../../../shared/backups/api.ts';
import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';

export const words = {
  ...COMMON_LABELS,
  backupTitle: { ru: 'Резервная копия', en: 'Backup' },
  backupAbout: {
    ru: 'Один файл для флешки: расчёты с листами, журнал действий, черновики, установленные тарифы, лимиты, реквизиты и список доверия. Ключа подписи в нём нет.',
    en: 'One file for a USB stick: quotes with their sheets, the audit trail, drafts, installed tariffs, limits, the insurer’s details and the trust list. It holds no signing key.',
  },
  saveBackup: { ru: 'Сохранить копию…', en: 'Save a backup…' },
  restoreFromFile: { ru: 'Восстановить из файла…', en: 'Restore from a file…' },
  backingUp: { ru: 'Копируем и проверяем архив', en: 'Copying and checking the archive' },
  restoring: { ru: 'Проверяем копию и восстанавливаем архив', en: 'Checking the backup and restoring the archive' },
  restoreQuestion: { ru: 'Заменить архив этой копией?', en: 'Replace the archive with this backup?' },
  restoreWarning: {
    ru: 'Копия сначала будет проверена. Согласования и ответы клиентов, отмеченные позже, сохранятся. Нынешний архив останется на компьютере, и расчёты из него можно будет вернуть.',
    en: 'The backup is checked first. Approvals and outcomes noted since are kept. The present archive stays on this PC, and its quotes can be brought back.',
  },
  restore: { ru: 'Восстановить', en: 'Restore' },
  bringBack: { ru: 'Вернуть в архив', en: 'Bring back' },
  lost: { ru: 'Не удалось спасти', en: 'Could not be rescued' },

  mergeTitle: { ru: 'Архивы других компьютеров', en: 'Other PCs’ archives' },
  mergeDrop: { ru: 'Перетащите сюда их резервные копии', en: 'Drop their backups here' },
  mergeAbout: {
    ru: 'Добавятся только недостающие расчёты, согласования и ответы клиентов. Повторять можно в любом порядке.',
    en: 'Only missing quotes, answers and outcomes are added. It is safe to repeat, in any order.',
  },
  merging: { ru: 'Проверяем подписи и добавляем расчёты', en: 'Verifying signatures and adding quotes' },
  conflicts: { ru: 'Расхождения', en: 'Conflicts' },
  leftOut: { ru: 'Не принято', en: 'Left out' },
  salvage: { ru: 'Забрать уцелевшее', en: 'Take what is whole' },

  checkTitle: { ru: 'Проверка архива', en: 'Archive check' },
  checkAbout: {
    ru: 'База данных, журнал действий, подпись и премия каждого листа, черновики и установленные тарифы.',
    en: 'The database, the audit trail, the signature and premium of every sheet, the drafts and the installed tariffs.',
  },
  check: { ru: 'Проверить архив', en: 'Check the archive' },
  checking: { ru: 'Проверяем архив', en: 'Checking the archive' },
  repair: { ru: 'Починить архив', en: 'Repair the archive' },
  repairing: { ru: 'Собираем архив из уцелевшего', en: 'Rebuilding the archive from what is whole' },
  repairAbout: {
    ru: 'Починка соберёт архив заново из уцелевших расчётов и копий на этом компьютере. Повреждённый файл сохранится.',
    en: 'Repair rebuilds the archive from its whole quotes and the copies on this PC. The damaged file is kept.',
  },
  damaged: { ru: 'Архив повреждён или пропал', en: 'The archive is damaged or missing' },
  older: { ru: 'На месте архива лежит его прежняя копия', en: 'An older copy stands in the archive’s place' },
  more: { ru: 'И ещё', en: 'More:' },

  keptTitle: { ru: 'Копии на этом компьютере', en: 'Backups on this PC' },
  keptAbout: {
    ru: 'Делаются сами раз в день. От потери или поломки компьютера защитит только копия на другом носителе.',
    en: 'Made by themselves once a day. Only a backup on another drive outlives a lost or broken PC.',
  },
  noneKept: {
    ru: 'Копий пока нет. Первая появится сама вскоре после выпуска расчёта.',
    en: 'There is none yet. The first is made soon after a quote is issued.',
  },
  made: { ru: 'Сделана', en: 'Made' },
  kind: { ru: 'Вид', en: 'Kind' },
  size: { ru: 'Размер', en: 'Size' },
  megabytes: { ru: 'МБ', en: 'MB' },
  addItsQuotes: { ru: 'Добавить её расчёты в архив', en: 'Add its quotes to the archive' },
  replaceWithIt: { ru: 'Заменить ею архив…', en: 'Replace the archive with it…' },
  folder: { ru: 'Папка', en: 'Folder' },
} satisfies Record<string, Text>;

export const BACKUP_KINDS: Record<BackupKind, Text> = {
  automatic: { ru: 'Автоматическая', en: 'Automatic' },
  'before-upgrade': { ru: 'Перед обновлением', en: 'Before an upgrade' },
  'before-restore': { ru: 'Перед восстановлением', en: 'Before a restore' },
  damaged: { ru: 'Повреждённый архив', en: 'A damaged archive' },
};
