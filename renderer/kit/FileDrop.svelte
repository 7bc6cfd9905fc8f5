<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { FileRef } from '../../shared/api/method.ts';
  import { offerFile } from '../services/files.ts';
  import { t } from '../services/language.svelte.ts';
  import Button from './Button.svelte';
  import { toast } from '../services/toasts.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    title: string;
    hint?: string;
    /** Endings for the file dialog: `.csv,.xlsx`. A dropped file of any kind is passed on, for its reader to judge. */
    accept: string;
    multiple?: boolean;
    /** One line high. */
    compact?: boolean;
    /** Called for each file in turn. */
    onfile: (file: FileRef) => unknown;
  }

  let { title, hint, accept, multiple, compact, onfile }: Props = $props();

  let input = $state<HTMLInputElement>();
  let over = $state(false);
  let busy = $state(false);

  async function take(files: File[]): Promise<void> {
    if (busy) return;
    if (files.length > 1 && !multiple) return toast(t(words.oneFileOnly), { tone: 'info' });
    busy = true;
    try {
      for (const file of files) await onfile(await offerFile(file));
    } finally {
      busy = false;
    }
  }

  function hover(event: DragEvent): void {
    event.preventDefault();
    over = true;
  }

  function drop(event: DragEvent): Promise<void> {
    event.preventDefault();
    over = false;
    return take([...(event.dataTransfer?.files ?? [])]);
  }

  function pick({ currentTarget }: { currentTarget: HTMLInputElement }): Promise<void> {
    const files = [...(currentTarget.files ?? [])];
    // Emptied, so that the same file can be picked again once it is corrected.
    currentTarget.value = '';
    return take(files);
  }
</script>

<div
  class="drop"
  class:over
  class:compact
  role="group"
  aria-label={title}
  ondragover={hover}
  ondragleave={() => (over = false)}
  ondrop={drop}
>
  <FileUp size={compact ? 18 : 26} class="muted" />
  <div class:grow={compact}>
    <strong>{title}</strong>
    {#if hint}<p class="muted">{hint}</p>{/if}
  </div>
  <Button {busy} onclick={() => input?.click()}>{t(multiple ? words.chooseFiles : words.chooseFile)}</Button>
  <input bind:this={input} type="file" hidden {accept} {multiple} onchange={pick} />
</div>

<style>
  .drop {
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-6) var(--space-4);
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    text-align: center;
  }

  .compact {
    flex-direction: row;
    padding: var(--space-2) var(--space-3);
    text-align: left;
  }

  .over {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
