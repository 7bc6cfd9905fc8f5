<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isBlank } from '../../../../shared/rating/request-paths.ts';
  import type { Control } from '../../../kit/types.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import type { FieldWidth } from './field-widths.ts';
  import FieldNotices from './FieldNotices.svelte';
  import SourceTag from './SourceTag.svelte';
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
    width?: FieldWidth;
    /** Follows the label, where it can come and go without moving anything. */
    remark?: string;
    children: Snippet<[Control & { 'aria-required'?: true }]>;
  }

  let {
    path,
    label,
    help,
    source,
    required,
    group,
    width = group ? 'whole' : 'half',
    remark,
    children,
  }: Props = $props();

  const editor = useEditor();
  const id = $props.id();
  const invalid = $derived(editor.notices.errorAt(path) !== '');
  const mustFill = $derived(required || editor.isRequired(path));
  const needed = $derived(mustFill && isBlank(editor.value(path)));
  const helpAbove = $derived(width === 'whole');
  const describedBy = $derived(help ? `${id}-notes ${id}-help` : `${id}-notes`);
  const control = $derived({
    id,
    'aria-describedby': describedBy,
    'aria-invalid': invalid || undefined,
    'aria-required': mustFill || undefined,
  });
</script>

<div class="field" data-path={path} data-width={width}>
  <div class="name" class:needed title={needed ? t(words.needed) : undefined}>
    {#if group}<span id="{id}-label" class="medium">{label}</span>{:else}<label for={id} class="medium">
        {label}
      </label>{/if}
    {#if source}<SourceTag {source} />{/if}
    {#if help && helpAbove}<span id="{id}-help" class="remark muted small">{help}</span>{/if}
    {#if remark}<span class="remark muted small">{remark}</span>{/if}
  </div>
  <div class="entry" role={group} aria-labelledby={group && `${id}-label`} aria-describedby={group && describedBy}>
    {@render children(control)}
    <div id="{id}-notes" class="notes"><FieldNotices {path} /></div>
    {#if help && !helpAbove}<p id="{id}-help" class="help muted small">{help}</p>{/if}
  </div>
</div>

<style>
  .field {
    display: grid;
    grid-template: subgrid / minmax(0, 1fr);
  }

  .name {
    position: relative;
    align-self: end;
    padding-block: var(--space-1) 3px;
    line-height: 18px;
  }

  .remark {
    margin-left: var(--space-1);
    line-height: 16px;
  }

  .entry {
    padding-bottom: var(--space-1);
  }

  .needed::before {
    content: '';
    position: absolute;
    top: 10px;
    left: -11px;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--accent);
  }

  .help,
  .notes > :global(*) {
    margin-top: 2px;
    line-height: 16px;
  }
</style>
