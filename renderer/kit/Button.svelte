<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './types.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
    small?: boolean;
    icon?: Icon;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
    /** A button is also busy by itself until the promise from its `onclick` settles. */
    busy?: boolean;
  }

  let { variant = 'secondary', small, icon: Glyph, label, busy, onclick, children, ...rest }: Props = $props();

  let running = $state(false);
  const working = $derived(busy || running);
  const size = $derived(small ? 14 : 15);

  // Not `disabled`, which would throw the keyboard focus away.
  async function press(event: MouseEvent & { currentTarget: HTMLButtonElement }): Promise<void> {
    if (working) return event.preventDefault();
    const outcome: unknown = onclick?.(event);
    if (!(outcome instanceof Promise)) return;
    running = true;
    await outcome.finally(() => (running = false));
  }
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  {...rest}
  class={['button', rest.class]}
  data-variant={variant}
  data-small={small ? '' : undefined}
  data-square={children ? undefined : ''}
  aria-busy={working || undefined}
  onclick={press}
>
  {#if working && (Glyph || busy)}<LoaderCircle {size} class="spin" />{:else if Glyph}<Glyph {size} />{/if}
  {@render children?.()}
</button>
