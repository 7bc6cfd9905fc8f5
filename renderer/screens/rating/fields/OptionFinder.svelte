<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { showNumber } from '../../../../shared/formats/show-number.ts';
  import type { ChoiceInput } from '../../../../shared/tariffs/definition.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { chosenIn } from './input-kinds.ts';
  import { OptionSearch } from './option-search.ts';
  import { words } from './words.ts';

  const MOST_SHOWN = 8;

  let { path, input, ...rest }: HTMLInputAttributes & { path: string; input: ChoiceInput } = $props();

  const editor = useEditor();
  const id = $props.id();
  let box = $state<HTMLInputElement>();
  /** Set while the list is open. The form's value changes only when an option is picked. */
  let typed = $state<string>();
  let highlighted = $state(0);

  const many = $derived(input.type === 'choices');
  const chosen = $derived(chosenIn(editor.value(path), input));
  const search = $derived(new OptionSearch(input, lang()));
  const found = $derived(
    typed === undefined ? [] : search.find(typed).filter((key) => !editor.optionAt(path, key)?.unavailable),
  );
  const shown = $derived(found.slice(0, MOST_SHOWN));
  const labelOf = (key: string): string => input.options[key]?.label[lang()] ?? key;

  function open(text: string): void {
    typed = text;
    highlighted = 0;
  }

  function pick(key: string): void {
    editor.draft.set(path, many ? [...new Set([...chosen, key])] : key);
    typed = undefined;
  }

  function type(text: string): void {
    if (text === '' && !many) editor.draft.set(path, undefined);
    open(text);
  }

  function press(event: KeyboardEvent): void {
    const key = shown[highlighted];
    if (typed === undefined) {
      if (event.key !== 'ArrowDown' || !event.altKey) return;
      open('');
    } else if (event.key === 'ArrowDown') highlighted = Math.min(highlighted + 1, shown.length - 1);
    else if (event.key === 'ArrowUp') highlighted = Math.max(highlighted - 1, 0);
    else if (event.key === 'Escape') typed = undefined;
    else if (event.key === 'Enter' && key !== undefined) pick(key);
    else {
      // Where the words leave no doubt, moving on takes the option too.
      if (event.key === 'Tab' && key !== undefined && (found.length === 1 || key === typed.trim())) pick(key);
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<input
  type="text"
  class="input"
  role="combobox"
  autocomplete="off"
  aria-autocomplete="list"
  aria-expanded={typed !== undefined}
  aria-controls={typed === undefined ? undefined : id}
  aria-activedescendant={shown[highlighted] === undefined ? undefined : `${id}-${highlighted}`}
  placeholder={t(words.typeToFind)}
  {...rest}
  bind:this={box}
  value={typed ?? (many || chosen[0] === undefined ? '' : labelOf(chosen[0]))}
  oninput={(event) => type(event.currentTarget.value)}
  onfocus={() => box?.select()}
  onclick={() => (many || chosen.length === 0) && open(typed ?? '')}
  onkeydown={press}
  onblur={() => queueMicrotask(() => (typed = undefined))}
/>

<!-- In a portal, since a grid would cut it off. -->
<Popover.Root open={typed !== undefined}>
  <Popover.Portal>
    <Popover.Content
      class="popover"
      aria-label={t(input.label)}
      customAnchor={box}
      align="start"
      sideOffset={4}
      trapFocus={false}
      interactOutsideBehavior="ignore"
      onOpenAutoFocus={(event) => event.preventDefault()}
      onCloseAutoFocus={(event) => event.preventDefault()}
      onmousedown={(event) => event.preventDefault()}
    >
      <div {id} class="found" role="listbox" aria-label={t(input.label)}>
        {#each shown as key, place (key)}
          <div
            id="{id}-{place}"
            class="menu-item hoverable"
            role="option"
            tabindex="-1"
            aria-selected={place === highlighted}
            onmousedown={() => pick(key)}
          >
            {labelOf(key)}
          </div>
        {/each}
      </div>
      {#if found.length === 0}
        <p class="muted small">{t(words.nothingFound)}</p>
      {:else if found.length > shown.length}
        <p class="muted small">{t(words.moreFound(showNumber(found.length - shown.length, lang())))}</p>
      {/if}
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  .found {
    width: clamp(320px, var(--bits-popover-anchor-width), 632px);
  }

  .menu-item {
    height: auto;
    min-height: 28px;
    white-space: normal;
  }

  p {
    padding: var(--space-1) var(--space-2);
  }
</style>
