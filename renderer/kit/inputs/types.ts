import type { HTMLInputAttributes } from 'svelte/elements';

export interface ValueProps extends Omit<HTMLInputAttributes, 'value' | 'onchange' | 'type' | 'children'> {
  /** A plain decimal or an ISO date; empty for nothing; and where the text cannot be read, that text. */
  value: string;
  /** Called on every keystroke that changes the value. */
  onchange?: (value: string) => unknown;
  invalid?: boolean;
}
