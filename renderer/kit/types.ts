import type { Component } from 'svelte';

export type { Tone } from '../services/toasts.svelte.ts';

export type Icon = Component<{ size?: number | string; class?: string }>;

export interface Choice<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}

/** The attributes that tie a control to its field's label, help and error. */
export interface Control {
  id: string;
  'aria-describedby': string | undefined;
  'aria-invalid': true | undefined;
}

export interface MenuItem {
  label: string;
  icon?: Icon;
  /** A second line that explains the item. */
  hint?: string;
  danger?: boolean;
  disabled?: boolean;
  onselect: () => unknown;
}
