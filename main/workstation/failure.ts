import { inBoth } from '../../shared/wording/text.ts';
import { UserError, type Failure } from '../../shared/wording/user-error.ts';
import type { Log } from '../diagnostics/log.ts';
import { withoutHeldFolders } from '../storage/held-files.ts';

/** Tells an expected failure from a bug. A bug goes to the log, and the user gets no stack trace. */
export function toFailure(error: unknown, log: Log): Failure {
  if (error instanceof UserError) {
    return { ...error.failure, text: inBoth((lang) => withoutHeldFolders(error.failure.text[lang])) };
  }
  log.bug(error);
  return {
    code: 'internal',
    kind: 'unusable',
    text: {
      ru: 'Внутренняя ошибка программы. Повторите действие; если ошибка повторится, сохраните диагностику в настройках и передайте её в поддержку.',
      en: 'The program met an internal error. Try again; if it recurs, save diagnostics in Settings and send them to support.',
    },
  };
}
