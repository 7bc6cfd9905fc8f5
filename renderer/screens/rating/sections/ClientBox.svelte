<script lang="ts">
  import type { KnownClient } from '../../../../shared/archive/api.ts';
  import { withValue } from '../../../../shared/rating/request-paths.ts';
  import type { Control } from '../../../kit/types.ts';
  import { call } from '../../../services/api.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { LatestAnswer } from '../draft/latest-answer.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import ClientNotes from './ClientNotes.svelte';
  import { words } from './words.ts';

  const FEWEST_LETTERS = 2;
  const MOST_SUGGESTED = 6;

  let { field, control }: { field: 'name' | 'inn'; control: Control } = $props();

  const editor = useEditor();
  const path = $derived(`insured.${field}`);
  const text = $derived(editor.text(path));
  // A damaged archive only means no suggestions here; it is reported where it is opened.
  const known = new LatestAnswer((typed: string) => call('archive.clients', { text: typed.slice(0, 500) }));

  let suggesting = $state(false);
  let highlighted = $state(-1);
  const clients = $derived(suggesting && !known.error ? (known.answer ?? []).slice(0, MOST_SUGGESTED) : []);

  function type(typed: string): void {
    editor.type(path, field === 'inn' ? typed.replace(/\s/g, '') : typed);
    highlighted = -1;
    suggesting = typed.trim().length >= FEWEST_LETTERS;
    if (suggesting) known.ask(typed);
  }

  function pick({ name, inn }: KnownClient): void {
    editor.draft.change(path, (request) => withValue(request, 'insured', inn ? { name, inn } : { name }));
    suggesting = false;
  }

  function press(event: KeyboardEvent): void {
    const client = clients[highlighted];
    if (clients.length === 0) return;
    if (event.key === 'ArrowDown') highlighted = (highlighted + 1) % clients.length;
    else if (event.key === 'ArrowUp') highlighted = (highlighted < 1 ? clients.length : highlighted) - 1;
    else if (event.key === 'Escape') suggesting = false;
    else if (event.key === 'Enter' && client) pick(client);
    else return;
    event.preventDefault();
  }
</script>

<div class="client {field}">
  <input
    type="text"
    class="input"
    role="combobox"
    autocomplete="off"
    inputmode={field === 'inn' ? 'numeric' : undefined}
    aria-autocomplete="list"
    aria-expanded={clients.length > 0}
    aria-controls="{control.id}-known"
    aria-activedescendant={clients[highlighted] && `${control.id}-${highlighted}`}
    {...control}
    value={text}
    oninput={(event) => type(event.currentTarget.value)}
    onkeydown={press}
    onblur={() => queueMicrotask(() => (suggesting = false))}
  />
  <div
    id="{control.id}-known"
    class="popover"
    role="listbox"
    aria-label={t(words.knownClients)}
    hidden={!clients.length}
  >
    {#each clients as client, place (place)}
      <div
        id="{control.id}-{place}"
        class="menu-item hoverable"
        role="option"
        tabindex="-1"
        aria-selected={place === highlighted}
        onmousedown={(event) => {
          event.preventDefault();
          pick(client);
        }}
      >
        <span class="grow truncate">{client.name}</span>
        {#if client.inn}<span class="figure muted small">{t(words.inn)} {client.inn}</span>{/if}
      </div>
    {/each}
  </div>
</div>
{#if field === 'name'}<ClientNotes />{/if}

<style>
  .client {
    position: relative;
    max-width: 640px;
  }

  .inn input {
    width: 184px;
  }

  .popover {
    position: absolute;
    inset: calc(100% + 4px) 0 auto;
  }
</style>
