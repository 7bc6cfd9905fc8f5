<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-arrow-up';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import icon from '../../../../resources/icons/icon.png';
  import Button from '../../../kit/Button.svelte';
  import Card from '../../../kit/Card.svelte';
  import { t } from '../../../services/language.svelte.ts';
  import { href } from '../../../services/router.svelte.ts';
  import { settings } from '../../../services/settings.svelte.ts';
  import { words as appWords } from '../../../services/words.ts';
  import KeySetup from '../../signing/KeySetup.svelte';
  import LanguageSwitch from '../LanguageSwitch.svelte';
  import IssuerStep from './IssuerStep.svelte';
  import { words } from './words.ts';

  let { hasKey, ondone }: { hasKey: boolean | undefined; ondone: () => unknown } = $props();

  let step = $state(settings.current.insurer.name ? 2 : 1);

  function focusFirstEmpty(fields: HTMLElement): void {
    [...fields.querySelectorAll('input')].find(({ value }) => value === '')?.focus();
  }
</script>

<svelte:head><title>{t(appWords.appName)}</title></svelte:head>

<div class="first-run">
  <div class="welcome stack">
    <img src={icon} alt="" width="44" height="44" />
    <h1>{t(words.title)}</h1>
    <p class="muted">{t(words.purpose)}</p>
    <LanguageSwitch />
    <nav class="stack" aria-label={t(words.otherWays)}>
      <span class="muted small">{t(words.otherWays)}</span>
      <a class="link" href={href({ name: 'verify' })}><ShieldCheck size={15} />{t(words.verify)}</a>
      <a class="link" href={href({ name: 'settings', section: 'care' })}>
        <ArchiveRestore size={15} />{t(words.restore)}
      </a>
    </nav>
  </div>
  <div class="stack" style:--gap="var(--space-2)">
    <Card title={t(step === 1 ? words.whoIssues : words.key)}>
      {#snippet actions()}<span class="muted small">{t(words.step(step))}</span>{/snippet}
      {#if step === 1}
        <IssuerStep ondone={() => (hasKey ? ondone() : (step = 2))} />
      {:else}
        <div {@attach focusFirstEmpty}><KeySetup name={settings.current.underwriter} {ondone} /></div>
      {/if}
    </Card>
    <div class="row">
      {#if step === 2}<Button variant="ghost" small onclick={() => (step = 1)}>{t(words.back)}</Button>{/if}
      <span class="grow"></span>
      <Button variant="ghost" small onclick={ondone}>{t(words.later)}</Button>
    </div>
  </div>
</div>

<style>
  .first-run {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 4fr);
    align-items: start;
    gap: 48px;
    max-width: 860px;
    margin-inline: auto;
    padding: max(var(--space-4), 50vh - 240px) var(--space-5) var(--space-4);
  }

  h1 {
    font-size: 24px;
  }

  nav {
    --gap: var(--space-2);
    align-items: flex-start;
    margin-top: var(--space-3);
    padding-top: var(--space-4);
    border-top: 1px solid var(--border);
  }

  a {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
</style>
