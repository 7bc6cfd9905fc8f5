<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { ChoiceInput } from '../../../../shared/tariffs/definition.ts';
  import Button from '../../../kit/Button.svelte';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { chosenIn } from '../fields/input-kinds.ts';
  import OptionList from '../fields/OptionList.svelte';
  import { words } from './words.ts';

  interface Props {
    path: string;
    input: ChoiceInput;
    label: string;
    oncopy: () => void;
    checkpoint: () => () => void;
  }

  let { path, input, label, oncopy, checkpoint }: Props = $props();

  const editor = useEditor();
  let open = $state(false);
  let takeBack: (() => void) | undefined;
  let list = $state<HTMLElement>();
  const value = $derived(editor.value(path));
  const names = $derived(chosenIn(value, input).map((key) => (input.options[key] ? t(input.options[key].label) : key)));

  function chooseAll(): void {
    const available = Object.keys(input.options).filter((key) => !editor.optionAt(path, key)?.unavailable);
    editor.draft.set(path, available);
  }

  function press(event: KeyboardEvent): void {
    const boxes = [...(list?.querySelectorAll<HTMLElement>('input:enabled') ?? [])];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) boxes.at((boxes.indexOf(event.target as HTMLElement) + step) % boxes.length)?.focus();
    else if (event.key === 'Enter' && event.target instanceof HTMLInputElement) open = false;
    else return;
    event.preventDefault();
  }
</script>

<Popover.Root bind:open onOpenChange={(opened) => opened && (takeBack = checkpoint())}>
  <Popover.Trigger>
    {#snippet child({ props })}
      <!-- Enter is the grid's. Space clicks the button by itself. -->
      <button
        {...props}
        onkeydown={undefined}
        role="combobox"
        class="input"
        data-control
        aria-label={label}
        title={names.join(', ')}
      >
        {#if names.length > 1}<span class="count figure">{names.length}</span>{/if}
        <span class="truncate" class:muted={names.length === 0}>{names.join(', ') || t(words.choose)}</span>
      </button>
    {/snippet}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content
      class="popover"
      role="dialog"
      aria-label={label}
      side="left"
      align="start"
      sideOffset={4}
      collisionPadding={8}
      onkeydown={press}
      onEscapeKeydown={() => takeBack?.()}
    >
      <div class="choices" bind:this={list}><OptionList {path} {input} /></div>
      <div class="tools row">
        <Button small variant="ghost" onclick={chooseAll}>{t(words.all)}</Button>
        <Button small variant="ghost" onclick={() => editor.draft.set(path, undefined)}>{t(words.none)}</Button>
        <Button small variant="ghost" onclick={oncopy}>{t(words.toEveryRow)}</Button>
        <span class="grow"></span>
        <Button small onclick={() => (open = false)}>{t(words.done)}</Button>
      </div>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  button {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .count {
    padding: 0 5px;
    border-radius: 8px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 11px;
  }

  .choices {
    width: min(400px, 44vw);
  }

  .tools {
    position: sticky;
    bottom: -4px;
    gap: 2px;
    margin-bottom: -4px;
    padding: var(--space-1);
    border-top: 1px solid var(--border);
    background: var(--surface-raised);
  }
</style>
