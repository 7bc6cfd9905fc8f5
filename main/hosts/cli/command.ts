import type { Lang, Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import type { Services } from '../../workstation/services.ts';

export interface Invocation {
  /** As many as the command's `operands` ask for. */
  operands: string[];
  option(name: string): string | undefined;
  /** Throws a usage error if the option is missing. */
  requiredOption(name: string): string;
  flag(name: string): boolean;
  lang: Lang;
  json: boolean;
  dataFolder: string;
  /** Loaded on demand, so that a command that needs no archive starts quickly. */
  services(): Promise<Services>;
  /** Prints one item on standard output: a line of JSON under `--json`, otherwise the words. */
  print(value: unknown, words: () => string): Promise<void>;
  /** A message or progress, on standard error. */
  tell(text: Text): void;
}

/** 0: done. 1: a request was refused or a check failed. A thrown `UserError` gives 1 or 2 by its kind. */
export type ExitStatus = 0 | 1;

export interface Command {
  /** One or two words: `rate`, `key create`. */
  name: string;
  /** `FILE`, optional `[TEXT]`, repeated `FILE...`. A path, here or as an option's `value`, is `FILE`, `DIR` or `NAME.ext`. */
  operands?: string[];
  /** An option with a `value` takes one; without, it is a flag. */
  options?: Record<string, { value?: string; help: Text }>;
  summary: Text;
  /** Imports what it needs itself: every command is declared at each start. */
  run(invocation: Invocation): Promise<ExitStatus>;
}

export function usageError(text: Text): UserError {
  return new UserError('usage', text, { kind: 'unusable' });
}
