<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import Button from '../../kit/Button.svelte';
  import { call } from '../../services/api.ts';
  import { clientView } from '../../services/client-view.svelte.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import { words as appWords } from '../../services/words.ts';
  import { holdTitle } from './guards.ts';
  import Proposal from './Proposal.svelte';
  import { readView } from './read-view.ts';
  import { words } from './words.ts';

  const { subject } = clientView;
  const insurer = $derived(settings.isLoaded ? settings.current.insurer : undefined);
  const name = $derived(insurer?.name || t(appWords.appName));
  const logo = new Remote(() => call('settings.logo'));
  // A failure is never shown: its words are for the underwriter.
  const view = new Remote(async () => subject && readView(subject, lang()));
  const proposal = $derived(view.value?.options.length ? view.value : undefined);

  $effect(() => holdTitle(name));
</script>

<!-- The focus is not on the way back, so that a stray Enter or space opens nothing. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<main class="client-view" tabindex="0" aria-busy={view.waiting} {@attach (main) => main.focus()}>
  {#if proposal}
    <div class="paper" lang={proposal.lang}>
      <header>
        {#if logo.value}<img src={logo.value} alt="" />{/if}
        <div class="grow">
          <p class="insurer">{name}</p>
          <p class="muted multiline">{insurer?.details}</p>
        </div>
      </header>
      <Proposal {proposal} />
    </div>
  {:else if !subject || !view.waiting}
    <div class="cover">
      {#if logo.value}<img src={logo.value} alt="" />{/if}
      <h1>{name}</h1>
      {#if subject}<p class="muted">{t(words.beingPrepared)}</p>{/if}
    </div>
  {/if}
  <div class="leave"><Button variant="ghost" icon={Undo} label={t(words.leave)} onclick={clientView.toggle} /></div>
</main>

<style>
  main {
    position: fixed;
    inset: 0;
    overflow: auto;
    outline: 0;
    background: var(--surface);
    font-size: clamp(15px, 1.25vw, 22px);
    /* An open dialog switches the pointer off for the whole page. */
    pointer-events: auto;
  }

  .paper {
    max-width: 70em;
    margin-inline: auto;
    padding: 1.4em 3em 2em;
  }

  header {
    display: flex;
    align-items: center;
    gap: 1em;
    margin-bottom: 1.2em;
    padding-bottom: 0.8em;
    border-bottom: 2px solid var(--accent);
  }

  .insurer {
    font-size: 1.1em;
    font-weight: 600;
  }

  header .muted {
    font-size: 0.75em;
  }

  /* On white in either theme, as it is on paper. */
  img {
    max-width: 12em;
    max-height: 3em;
    border-radius: 4px;
    background: white;
  }

  .cover {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 0.6em;
    min-height: 100%;
    padding: 2em;
    font-size: 1.3em;
    text-align: center;
  }

  h1 {
    font-size: 2em;
    overflow-wrap: anywhere;
  }

  h1::after {
    content: '';
    display: block;
    width: 2em;
    margin: 0.5em auto 0;
    border-top: 2px solid var(--accent);
  }

  .leave {
    position: fixed;
    top: var(--space-2);
    right: var(--space-3);
  }
</style>
