<script lang="ts">
  import Dialog from '../../kit/Dialog.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { words as appWords } from '../../services/words.ts';
  import { destinations, type Destination } from './destinations.ts';
  import { words } from './words.ts';

  let { onclose }: { onclose: () => void } = $props();

  const MOST_QUOTES = 8;
  const id = $props.id();

  let typed = $state('');
  let active = $state(0);
  /** Enter was pressed before the search had answered. */
  let entered = $state(false);
  const products = new Remote(() => call('pricing.products'));
  const drafts = new Remote(() => call('drafts.list'));
  const quotes = new Remote(async () =>
    typed.trim() ? (await call('archive.search', { filter: { text: typed }, limit: MOST_QUOTES })).rows : [],
  );
  const waiting = $derived(products.waiting || drafts.waiting || quotes.waiting);
  const found = $derived(
    destinations(typed, { quotes: quotes.value ?? [], drafts: drafts.value ?? [], products: products.value ?? [] }),
  );

  $effect(() => {
    if (!entered || waiting) return;
    entered = false;
    open(found[active]);
  });

  function open(destination: Destination | undefined): void {
    if (!destination) return;
    onclose();
    void destination.open();
  }

  function walk(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || found.length === 0) return;
    event.preventDefault();
    active = (active + step + found.length) % found.length;
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Dialog title={t(appWords.quickSearch)} size="wide" {onclose} onsubmit={() => (entered = true)}>
  <input
    class="input"
    role="combobox"
    autocomplete="off"
    maxlength="500"
    aria-label={t(words.hint)}
    aria-expanded={found.length > 0}
    aria-controls={id}
    aria-activedescendant={found[active] && `${id}-${active}`}
    placeholder={t(words.hint)}
    bind:value={typed}
    oninput={() => (active = 0)}
    onkeydown={walk}
  />
  <FailureBanner failure={quotes.failure ?? products.failure} />
  <div {id} class="found" role={found.length > 0 ? 'listbox' : 'status'} aria-label={t(words.found)}>
    {#each found as destination, index (destination.key)}
      <!-- svelte-ignore a11y_click_events_have_key_events (the search box takes the keys) -->
      <div
        id="{id}-{index}"
        class="menu-item"
        role="option"
        tabindex="-1"
        aria-selected={index === active}
        onpointermove={() => (active = index)}
        onclick={() => open(destination)}
      >
        <span class="grow truncate">{destination.label}</span>
        <span class="muted small figure">{destination.detail}</span>
      </div>
    {:else}
      {#if !waiting}<p class="muted">{t(words.nothing)}</p>{/if}
    {/each}
  </div>
</Dialog>

<style>
  input {
    flex: none;
  }

  .found {
    height: 300px;
    overflow: auto;
  }

  p {
    padding: var(--space-6);
    text-align: center;
  }
</style>
