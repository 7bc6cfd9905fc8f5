import type { Text } from './text.ts';

/** `refused`: understood, but the answer is no. `unusable`: wrong usage or a file that cannot be read or written. */
export type FailureKind = 'refused' | 'unusable';

export interface Failure {
  /** Stable, for programs. */
  code: string;
  kind: FailureKind;
  /** Says where, why and what to do. */
  text: Text;
  /** The field at fault, if there is one. */
  path?: string;
}

/** An expected failure, worded for the user. Any other error is a bug. */
export class UserError extends Error {
  readonly failure: Failure;

  constructor(code: string, text: Text, options: { kind?: FailureKind; path?: string; cause?: unknown } = {}) {
    super(text.en, { cause: options.cause });
    this.name = 'UserError';
    this.failure = { code, kind: options.kind ?? 'refused', text, path: options.path };
  }

  /** Revives a failure that crossed a thread or the API. */
  static from({ code, text, kind, path }: Failure): UserError {
    return new UserError(code, text, { kind, path });
  }
}

export function unusable(code: string, text: Text, cause?: unknown): UserError {
  return new UserError(code, text, { kind: 'unusable', cause });
}

/** What to use `instead` after an expected failure. A bug still throws. */
export function orElse<Value>(work: () => Value, instead: (failure: Failure) => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError) return instead(error.failure);
    throw error;
  }
}

/** Undefined in place of an expected failure, where the caller can do without the answer. A bug still throws. */
export function orUndefined<Value>(work: () => Value): Value | undefined {
  return orElse<Value | undefined>(work, () => undefined);
}

/** The same for work that has to be waited for. */
export async function unlessRefused<Value>(work: () => Value | Promise<Value>): Promise<Value | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
