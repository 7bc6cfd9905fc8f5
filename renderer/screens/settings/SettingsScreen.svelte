<script lang="ts">
  import Page from '../../kit/Page.svelte';
  import BackupsPanel from '../../parts/backups/BackupsPanel.svelte';
  import { SECTION_TITLES, words } from '../../parts/settings/words.ts';
  import ExternalSignerPanel from '../../parts/signing/ExternalSignerPanel.svelte';
  import KeyPanel from '../../parts/signing/KeyPanel.svelte';
  import TrustPanel from '../../parts/signing/TrustPanel.svelte';
  import { t } from '../../services/language.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import { SETTINGS_SECTIONS, type SettingsSection } from '../../services/routes.ts';
  import { words as appWords } from '../../services/words.ts';
  import AboutPanel from './AboutPanel.svelte';
  import GeneralPanel from './GeneralPanel.svelte';
  import InsurerPanel from './InsurerPanel.svelte';
  import LimitsPanel from './LimitsPanel.svelte';

  let { section = 'general' }: { section?: SettingsSection } = $props();

  const PANELS = {
    general: [GeneralPanel],
    insurer: [InsurerPanel],
    limits: [LimitsPanel],
    key: [KeyPanel, ExternalSignerPanel],
    trust: [TrustPanel],
    care: [BackupsPanel],
    about: [AboutPanel],
  };
</script>

<div class="settings">
  <Page title={t(appWords.settings)}>
    <div class="columns">
      <nav class="side-menu" aria-label={t(words.sections)}>
        {#each SETTINGS_SECTIONS as other (other)}
          <a
            class="hoverable medium muted"
            href={href({ name: 'settings', section: other })}
            aria-current={other === section ? 'page' : undefined}
          >
            {t(SECTION_TITLES[other])}
          </a>
        {/each}
      </nav>
      <div class="stack">
        {#each PANELS[section] as Panel (Panel)}<Panel />{/each}
      </div>
    </div>
  </Page>
</div>

<style>
  .settings {
    max-width: 1020px;
    margin-inline: auto;
  }

  .columns {
    display: grid;
    grid-template-columns: 170px minmax(0, 1fr);
    align-items: start;
    gap: var(--space-5);
  }

  nav {
    position: sticky;
    top: var(--space-4);
  }
</style>
