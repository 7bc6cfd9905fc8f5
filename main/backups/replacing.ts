import type { Text } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { archiveError, archiveTooNew, hasCode, isDamage } from '../archive/archive-errors.ts';
import type { ArchiveFile } from '../archive/archive-file.ts';
import { lastEntry } from '../archive/audit-trail.ts';
import { Connection } from '../archive/database.ts';
import { hasNotes } from '../archive/records.ts';
import { draftIdOf, parseDraft } from '../drafts/drafts.ts';
import { preciousKind } from '../storage/protected-files.ts';
import { WITHDRAWN } from '../tariffs/shelf/installed-editions.ts';
import { carriedIn, draftsIn, editionNameOf, filesIn, isWhole, type Carried } from './carried-files.ts';
import { lacksSettings } from './carried-settings.ts';
import { hasOwnSchema } from './check.ts';

// Typing `backup` for `restore` on a new laptop would otherwise wipe out the only copy.

const PARTS = {
  quotes: { ru: 'расчёты', en: 'quotes' },
  answers: { ru: 'ответы согласующих', en: 'approvers’ answers' },
  outcomes: { ru: 'ответы клиентов', en: 'outcomes' },
  notes: { ru: 'связи между вариантами', en: 'ties between options' },
  drafts: { ru: 'черновики', en: 'drafts' },
  editions: { ru: 'редакции тарифов', en: 'tariff editions' },
  settings: { ru: 'настройки', en: 'settings' },
} satisfies Record<string, Text>;
type Part = keyof typeof PARTS;

/** What tells one record from another in any archive. */
const KEYS = {
  quotes: 'SELECT sheet FROM quotes',
  answers: 'SELECT sheet FROM answers',
  outcomes: 'SELECT id FROM outcomes',
  notes: `SELECT sheet || subject FROM notes JOIN quotes ON id = quote WHERE kind = 'option'`,
};
type Keys = Record<keyof typeof KEYS, string[]>;

function keysOf(db: Connection): Keys {
  const read = (sql: string): string[] => db.sqlite.prepare<[], string>(sql).pluck().all();
  const { quotes, answers, outcomes, notes } = KEYS;
  return {
    quotes: read(quotes),
    answers: read(answers),
    outcomes: read(outcomes),
    notes: hasNotes(db) ? read(notes) : [],
  };
}

/** What is needed to tell a backup of this very PC. */
export interface Origin {
  format: number;
  head?: { id: number; hash: string };
}

export const originOf = (db: Connection): Origin => ({ format: db.version(), head: lastEntry(db) });

/** Release 1.0 kept no list of deleted drafts. A draft that this PC had then, and has no more, was deleted. */
export function predatesDeletions({ format, head }: Origin, live: Connection): boolean {
  return format === 1 && head !== undefined && live.value('SELECT hash FROM audit WHERE id = ?', head.id) === head.hash;
}

function lackingFiles(carried: Carried, dataFolder: string, absentWereDeleted: boolean): Part[] {
  const [own, deleted] = [filesIn(dataFolder), draftsIn(dataFolder).deletedIds()];
  const lacksDraft = ([name, content]: [string, Buffer]): boolean => {
    const held = own.drafts.get(name);
    if (!held) return !absentWereDeleted && !deleted.has(draftIdOf(name));
    return (parseDraft(held)?.savedAt ?? '') < (parseDraft(content)?.savedAt ?? '');
  };
  const lacksEdition = (name: string): boolean => {
    const held = own.tariffs.get(name);
    return !own.tariffs.has(name + WITHDRAWN) && !(held && isWhole('tariffs', name, held));
  };
  const lacks = {
    drafts: [...carried.drafts].some(lacksDraft),
    editions: [...carried.tariffs.keys()].map(editionNameOf).some(lacksEdition),
    settings: lacksSettings(carried, dataFolder),
  };
  return (['drafts', 'editions', 'settings'] as const).filter((part) => lacks[part]);
}

/** Undefined if it is damaged. */
function readBackup(path: string): { keys: Keys; carried: Carried; origin: Origin } | undefined {
  try {
    return new Connection(path, { readonly: true }).use((db) => {
      const isSound = hasOwnSchema(db, 'tables') && db.value('PRAGMA integrity_check(1)') === 'ok';
      return isSound ? { keys: keysOf(db), carried: carriedIn(db), origin: originOf(db) } : undefined;
    });
  } catch (error) {
    if (hasCode(error, 'archive-too-new')) throw archiveTooNew(path);
    if (isDamage(error)) return undefined;
    throw archiveError(error, path);
  }
}

/** Lets a new backup take a file's place only if nothing would go with it. */
export function requireReplaceable(file: ArchiveFile, path: string): void {
  if (preciousKind(path) !== 'database') return;
  const held = readBackup(path);
  if (!held) {
    throw new UserError('backup-holds-more', {
      ru: `«${path}» — повреждённая резервная копия или другая база данных, и из неё ещё можно что-то спасти («tarifnik merge --salvage»). Она оставлена как есть: укажите другое имя.`,
      en: `“${path}” is a damaged backup or another database, and something may yet be saved from it (“tarifnik merge --salvage”). It has been left as it is: choose another name.`,
    });
  }
  const [ours, isOwnPast] = file.read((db) => [keysOf(db), predatesDeletions(held.origin, db)] as const);
  const lacking = [
    ...(Object.keys(KEYS) as (keyof Keys)[]).filter((part) => {
      const known = new Set(ours[part]);
      return held.keys[part].some((key) => !known.has(key));
    }),
    ...lackingFiles(held.carried, file.paths.folder, isOwnPast),
  ];
  if (lacking.length === 0) return;
  const named = (lang: keyof Text): string => lacking.map((part) => PARTS[part][lang]).join(', ');
  throw new UserError('backup-holds-more', {
    ru: `В резервной копии «${path}» есть то, чего нет на этом компьютере: ${named('ru')}. Она оставлена как есть. Укажите другое имя или сначала заберите из неё недостающее: объедините её с архивом или восстановите.`,
    en: `The backup “${path}” holds what this PC lacks: ${named('en')}. It has been left as it is. Choose another name, or first merge or restore it.`,
  });
}
