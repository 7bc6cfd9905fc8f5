import type { Answer } from '../../shared/api/bridge.ts';
import type { Input, MethodName, Output } from '../../shared/api/methods.ts';
import { UserError, type Failure } from '../../shared/wording/user-error.ts';
import { bridge } from './bridge.ts';

type Arguments<Name extends MethodName> =
  Record<string, never> extends Input<Name> ? [input?: Input<Name>] : [input: Input<Name>];

export function valueOf<Value>(answer: Answer<Value>): Value {
  if (answer.ok) return answer.value;
  throw UserError.from(answer.failure);
}

/** Calls the main process. An expected failure is thrown as a `UserError`. */
export async function call<Name extends MethodName>(method: Name, ...[input]: Arguments<Name>): Promise<Output<Name>> {
  return valueOf(await bridge.call(method, input)) as Output<Name>;
}

/** What to tell the user about anything that was thrown. */
export function failureOf(error: unknown): Failure {
  if (error instanceof UserError) return error.failure;
  console.error(error);
  return {
    code: 'unexpected',
    kind: 'unusable',
    text: {
      ru: 'Произошла непредвиденная ошибка. Повторите действие; если не поможет, перезапустите программу.',
      en: 'Something unexpected went wrong. Try again; if that does not help, restart the program.',
    },
  };
}
