<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import Button from '../../../kit/Button.svelte';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import OptionPremium from './OptionPremium.svelte';
  import { optionName, words } from './words.ts';

  const editor = useEditor();
  const { draft } = editor;
  const name = $props.id();
</script>

<div class="bar">
  <div class="tabs" role="radiogroup" aria-label={t(words.options)}>
    {#each draft.options as option, index (index)}
      {@const active = index === draft.active}
      <label class="hoverable" class:active>
        <input type="radio" class="over-label" {name} checked={active} onchange={() => draft.showOption(index)} />
        <span class="truncate small">
          {t(optionName(option, index))}{#if option.issued}<span class="issued">&nbsp;· {t(words.issued)}</span>{/if}
        </span>
        <strong class="figure truncate"><OptionPremium request={option.request} {active} /></strong>
      </label>
    {/each}
  </div>
  <Button small icon={Columns} title={t(words.compareHint)} onclick={() => (editor.dialog = 'compare')}>
    {t(words.compare)}
  </Button>
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: 43px;
    padding: 0 var(--space-3) 0 var(--space-2);
    border-bottom: 1px solid var(--border);
    contain: strict;
  }

  .tabs {
    display: flex;
    flex: 1;
    align-self: stretch;
    min-width: 0;
  }

  label {
    position: relative;
    display: grid;
    flex: 0 1 176px;
    align-content: center;
    min-width: 0;
    padding: 0 var(--space-3);
    color: var(--text-muted);
    line-height: 17px;
  }

  .active {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .issued {
    color: var(--success);
  }
</style>
