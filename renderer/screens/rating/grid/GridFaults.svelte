<script lang="ts">
  import type { ListInput } from '../../../../shared/tariffs/definition.ts';
  import NumberQuestion from '../../../kit/inputs/NumberQuestion.svelte';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from '../fields/FieldNotices.svelte';
  import { habitsOf } from '../fields/input-kinds.ts';
  import { words } from './words.ts';

  const MOST_SHOWN = 4;

  let { id, path, list }: { id: string; path: string; list: ListInput } = $props();

  const editor = useEditor();
  const faults = $derived(editor.notices.faults.filter((fault) => fault.path.startsWith(`${path}.`)));
</script>

<div {id} class="small" aria-live="polite">
  <FieldNotices {path} />
  {#each faults.slice(0, MOST_SHOWN) as fault, place (place)}
    {@const input = list.fields[fault.path.split('.')[3] ?? '']}
    <button type="button" class="link" onclick={() => editor.focus.moveTo(fault.path)}>{fault.message}</button>
    {#if input?.type === 'amount' || input?.type === 'number'}
      <NumberQuestion
        value={editor.text(fault.path)}
        habits={habitsOf(input, editor.currency)}
        onanswer={(meant) => {
          const cell = fault.path;
          editor.draft.set(cell, meant);
          void editor.focus.moveTo(cell);
        }}
      />
    {/if}
  {/each}
  {#if faults.length > MOST_SHOWN}<p class="muted">{t(words.moreFaults(faults.length - MOST_SHOWN))}</p>{/if}
</div>

<style>
  div {
    display: grid;
    gap: 2px;
  }

  .link {
    color: var(--danger);
  }
</style>
