<script lang="ts" module>
  // Remembered until the program is closed, so that a skipped set-up does not come back on every visit.
  let postponed = false;
</script>

<script lang="ts">
  import { expiryWarning } from '../../../shared/signing/key-expiry.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import FirstRun from '../../parts/settings/first-run/FirstRun.svelte';
  import { knownKey } from '../../parts/signing/key-status.svelte.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import ProductList from './ProductList.svelte';
  import { words } from './words.ts';

  let settingUp = $state(!postponed && !settings.current.insurer.name);

  const key = new Remote(() => knownKey.refresh());
  const hasKey = $derived(key.value && key.value.state !== 'missing');
  const expiry = $derived(key.value && expiryWarning(key.value));

  async function leaveSetUp(): Promise<void> {
    postponed = true;
    await key.reload();
    settingUp = false;
  }
</script>

{#if settingUp}
  <FirstRun {hasKey} ondone={leaveSetUp} />
{:else}
  <ProductList>
    {#snippet notices()}
      {#if hasKey === false || !settings.current.insurer.name}
        <Banner>
          {t(words.notSetUp)}
          {#snippet actions()}
            <Button small onclick={() => (settingUp = true)}>{t(words.finishSetUp)}</Button>
          {/snippet}
        </Banner>
      {:else if expiry}
        <Banner tone="warning">
          {t(expiry)}
          {#snippet actions()}
            <a class="button" data-small href={href({ name: 'settings', section: 'key' })}>{t(words.toKey)}</a>
          {/snippet}
        </Banner>
      {/if}
      <FailureBanner failure={key.failure} />
    {/snippet}
  </ProductList>
{/if}
