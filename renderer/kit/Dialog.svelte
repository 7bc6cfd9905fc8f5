<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { t } from '../services/language.svelte.ts';
  import Button from './Button.svelte';
  import { words } from './words.ts';

  interface Props {
    /** Leave it out for a dialog that stands inside an `{#if}` and answers `onclose`. */
    open?: boolean;
    title: string;
    description?: string;
    size?: 'narrow' | 'wide' | 'full';
    onclose?: () => unknown;
    /** Called on Enter in a field, or on a button of type `submit`. */
    onsubmit?: () => unknown;
    /** In place of `actions`: a button with these words that submits, and one that cancels. */
    verb?: string;
    busy?: boolean;
    children?: Snippet;
    actions?: Snippet;
  }

  let {
    open = $bindable(true),
    title,
    description,
    size,
    onclose,
    onsubmit,
    verb,
    busy,
    children,
    actions,
  }: Props = $props();

  let form = $state<HTMLFormElement>();

  function change(opened: boolean): void {
    open = opened;
    if (!opened) onclose?.();
  }

  function focusFirstField(event: Event): void {
    const field = '.body :is(input:not([type=radio]), textarea, select):enabled';
    const first = form?.querySelector<HTMLElement>('[data-autofocus]') ?? form?.querySelector<HTMLElement>(field);
    const body = form?.querySelector<HTMLElement>('.body');
    // With nothing to type in, the keys scroll what there is to read.
    if (!first && body) body.tabIndex = 0;
    if (first ?? body) event.preventDefault();
    (first ?? body)?.focus();
  }

  function allowToasts(event: PointerEvent): void {
    if (event.target instanceof Element && event.target.closest('.toast')) event.preventDefault();
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await onsubmit?.();
  }
</script>

<Dialog.Root bind:open={() => open, change}>
  <Dialog.Portal>
    <Dialog.Overlay class="scrim" />
    <!-- A stray click must not throw away what was typed. -->
    <Dialog.Content
      class="dialog"
      data-size={size}
      interactOutsideBehavior={onsubmit ? 'ignore' : 'close'}
      onInteractOutside={allowToasts}
      onOpenAutoFocus={focusFirstField}
    >
      <form bind:this={form} novalidate onsubmit={submit}>
        <div class="head">
          <div class="grow">
            <Dialog.Title>{#snippet child({ props })}<h2 {...props}>{title}</h2>{/snippet}</Dialog.Title>
            {#if description}<Dialog.Description class="muted">{description}</Dialog.Description>{/if}
          </div>
          <Button variant="ghost" small icon={X} label={t(words.close)} onclick={() => change(false)} />
        </div>
        {#if children}<div class="body stack">{@render children()}</div>{/if}
        {#if actions}<div class="actions row" class:ruled={size === 'full'}>{@render actions()}</div>{:else if verb}<div
            class="actions row"
            class:ruled={size === 'full'}
          >
            <Button onclick={() => change(false)}>{t(words.cancel)}</Button>
            <Button type="submit" variant="primary" {busy}>{verb}</Button>
          </div>{/if}
      </form>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .head {
    display: flex;
    gap: var(--space-3);
    padding: var(--space-4) var(--space-4) var(--space-2);
  }

  h2 {
    margin-bottom: 2px;
  }

  .body {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    padding: var(--space-1) var(--space-4) var(--space-4);
    overflow: auto;
    outline: 0;
  }

  .actions {
    justify-content: flex-end;
    padding: var(--space-2) var(--space-4) var(--space-4);
  }

  .actions.ruled {
    padding-block: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
