<script lang="ts">
  import type { FileRef } from '../../../shared/api/method.ts';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import FileDrop from '../../kit/FileDrop.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { words } from '../../parts/settings/words.ts';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import SavedOnLeaving from './SavedOnLeaving.svelte';

  let name = $state(settings.current.insurer.name);
  let details = $state(settings.current.insurer.details);
  const logo = new Remote(() => call('settings.logo'));
  const changing = new Action();

  function changeLogo(file: FileRef | null): Promise<unknown> {
    return changing.run(() => call('settings.changeLogo', { file }).then(logo.reload));
  }
</script>

<Card title={t(words.letterhead)} description={t(words.letterheadHelp)}>
  <SavedOnLeaving
    read={() => ({ insurer: { name: name.trim() || settings.current.insurer.name, details: details.trim() } })}
  >
    <TextField
      label={t(words.name)}
      error={name.trim() ? undefined : t(words.nameNeeded)}
      maxlength={300}
      bind:value={name}
    />
    <TextField label={t(words.details)} help={t(words.detailsHelp)} rows={3} maxlength={1000} bind:value={details} />
  </SavedOnLeaving>
</Card>
<Card title={t(words.logo)}>
  {#if logo.value}
    <div class="row">
      <span class="grow"><img src={logo.value} alt={t(words.logo)} /></span>
      <Button onclick={() => changeLogo(null)}>{t(words.removeLogo)}</Button>
    </div>
  {/if}
  <FileDrop compact title={t(words.addLogo)} hint={t(words.logoKinds)} accept=".png,.jpg,.jpeg" onfile={changeLogo} />
  <FailureBanner failure={changing.failure ?? logo.failure} />
</Card>

<style>
  /* On white in either theme, as it will be on paper. */
  img {
    display: block;
    max-width: 240px;
    max-height: 72px;
    padding: var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: white;
  }
</style>
