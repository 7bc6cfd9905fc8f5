import { methods, type MethodName } from '../../shared/api/api.ts';
import type { Answer } from '../../shared/api/bridge.ts';
import { excerpt } from '../../shared/text.ts';
import { UserError } from '../../shared/user-error.ts';
import { toFailure } from './failure.ts';
import { appHandlers } from './handlers/app.ts';
import { archiveHandlers } from './handlers/archive.ts';
import { baseRateHandlers } from './handlers/base-rates.ts';
import { batchHandlers } from './handlers/batch.ts';
import { careHandlers } from './handlers/care.ts';
import { draftHandlers } from './handlers/drafts.ts';
import { issuingHandlers } from './handlers/issuing.ts';
import { jobHandlers } from './handlers/jobs.ts';
import { pricingHandlers } from './handlers/pricing.ts';
import { settingsHandlers } from './handlers/settings.ts';
import { signingHandlers } from './handlers/signing.ts';
import { tariffBookHandlers } from './handlers/tariff-book.ts';
import type { Services } from './services.ts';

export type Dispatcher = (method: unknown, input: unknown) => Promise<Answer>;

function isMethod(name: unknown): name is MethodName {
  return typeof name === 'string' && Object.hasOwn(methods, name);
}

function invalidCall(detail: string): UserError {
  return new UserError(
    'invalid-call',
    {
      ru: `Программа не приняла данные: значение недопустимо или слишком длинное (${excerpt(detail, 120)}).`,
      en: `The program did not accept the data: a value is not allowed or is too long (${excerpt(detail, 120)}).`,
    },
    { kind: 'unusable' },
  );
}

/** The one door into the API: it checks every call's input, and it never throws. */
export function createDispatcher(services: Services): Dispatcher {
  const handlers = {
    ...appHandlers(services),
    ...archiveHandlers(services),
    ...baseRateHandlers(services),
    ...batchHandlers(services),
    ...careHandlers(services),
    ...draftHandlers(services),
    ...issuingHandlers(services),
    ...jobHandlers(services),
    ...pricingHandlers(services),
    ...settingsHandlers(services),
    ...signingHandlers(services),
    ...tariffBookHandlers(services),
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
