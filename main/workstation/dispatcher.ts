import type { Answer } from '../../shared/api/bridge.ts';
import { methods, type MethodName } from '../../shared/api/methods.ts';
import { excerpt } from '../../shared/wording/text.ts';
import { unusable, UserError } from '../../shared/wording/user-error.ts';
import { archiveHandlers } from './archive/handlers.ts';
import { backupHandlers } from './backups/handlers.ts';
import { baseRateHandlers } from './base-rates/handlers.ts';
import { diagnosticHandlers } from './diagnostics/handlers.ts';
import { draftHandlers } from './drafts/handlers.ts';
import { toFailure } from './failure.ts';
import { issuingHandlers } from './issuing/handlers.ts';
import { jobHandlers } from './jobs/handlers.ts';
import { offerHandlers } from './offers/handlers.ts';
import { overviewHandlers } from './overview/handlers.ts';
import { portfolioHandlers } from './portfolios/handlers.ts';
import { ratingHandlers } from './rating/handlers.ts';
import { scheduleHandlers } from './schedules/handlers.ts';
import type { Services } from './services.ts';
import { settingsHandlers } from './settings/handlers.ts';
import { signingHandlers } from './signing/handlers.ts';
import { tariffHandlers } from './tariffs/handlers.ts';
import { verificationHandlers } from './verification/handlers.ts';

export type Dispatcher = (method: unknown, input: unknown) => Promise<Answer>;

function isMethod(name: unknown): name is MethodName {
  return typeof name === 'string' && Object.hasOwn(methods, name);
}

function invalidCall(detail: string): UserError {
  return unusable('invalid-call', {
    ru: `Программа не приняла данные: значение недопустимо или слишком длинное (${excerpt(detail, 120)}).`,
    en: `The program did not accept the data: a value is not allowed or is too long (${excerpt(detail, 120)}).`,
  });
}

/** The one door into the API: it checks every call's input, and it never throws. */
export function createDispatcher(services: Services): Dispatcher {
  const handlers = {
    ...diagnosticHandlers(services),
    ...archiveHandlers(services),
    ...baseRateHandlers(services),
    ...portfolioHandlers(services),
    ...scheduleHandlers(services),
    ...backupHandlers(services),
    ...draftHandlers(services),
    ...issuingHandlers(services),
    ...jobHandlers(services),
    ...offerHandlers(services),
    ...overviewHandlers(services),
    ...ratingHandlers(services),
    ...settingsHandlers(services),
    ...signingHandlers(services),
    ...tariffHandlers(services),
    ...verificationHandlers(services),
  };

  return async (method, input) => {
    try {
      if (!isMethod(method)) throw invalidCall(typeof method === 'string' ? method : typeof method);
      const checked = methods[method].input.safeParse(input);
      if (!checked.success)
        throw invalidCall(checked.error.issues.map(({ path }) => path.join('.') || method).join(', '));
      return { ok: true, value: await (handlers[method] as (input: unknown) => unknown)(checked.data) };
    } catch (error) {
      return { ok: false, failure: toFailure(error, services.log) };
    }
  };
}
