<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isBlank } from '../../../../shared/rating/request-paths.ts';
  import type { Control } from '../../../kit/types.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from './FieldNotices.svelte';
  import { words } from './words.ts';

  interface Props {
    path: string;
    label: string;
    help?: string;
    /** The clause of the tariff. */
    source?: string;
    /** For fields outside the tariff's inputs, of which the price says nothing. */
    required?: boolean;
    /** The role of several controls that share the label. */
    group?: 'group' | 'radiogroup';
    children: Snippet<[Control & { 'aria-required'?: true }]>;
  }

  let { path, label, help, source, required, group, children }: Props = $props();

  const editor = useEditor();
  const id = $props.id();
  const invalid = $derived(editor.notices.errorAt(path) !== '');
  const mustFill = $derived(required || editor.isRequired(path));
  const needed = $derived(mustFill && isBlank(editor.value(path)));
  const control = $derived({
    id,
    'aria-describedby': `${id}-notes`,
    'aria-invalid': invalid || undefined,
    'aria-required': mustFill || undefined,
  });
</script>

<div class="field" data-path={path}>
  <div class="name" class:needed title={needed ? t(words.needed) : undefined}>
    {#if group}<span id="{id}-label">{label}</span>{:else}<label for={id}>{label}</label>{/if}
    {#if source}<span class="source muted">{source}</span>{/if}
  </div>
  <div class="entry" role={group} aria-labelledby={group && `${id}-label`} aria-describedby={group && `${id}-notes`}>
    {@render children(control)}
    <div id="{id}-notes" class="notes">
      <FieldNotices {path} />
      {#if help}<p class="muted small">{help}</p>{/if}
    </div>
  </div>
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: var(--label-width) minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3);
    padding: 3px 0;
  }

  .name {
    position: relative;
    padding-top: 5px;
    line-height: 18px;
  }

  .needed::before {
    content: '';
    position: absolute;
    top: 11px;
    left: -11px;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--accent);
  }

  .source {
    display: inline-block;
    padding-inline: 4px;
    border-radius: 4px;
    background: var(--surface-sunken);
    font-size: 11px;
    line-height: 16px;
  }

  .notes > :global(*) {
    margin-top: 2px;
  }
</style>
