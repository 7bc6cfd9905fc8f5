<script lang="ts">
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import { words } from '../../parts/settings/words.ts';
  import { call } from '../../services/api.ts';
  import { saveDiagnostics } from '../../services/commands.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { words as appWords } from '../../services/words.ts';

  const info = new Remote(() => call('app.info'));
</script>

<Card title={t(appWords.appName)} description={t(words.purpose)}>
  <Loaded of={info}>
    {#snippet children({ version, dataFolder })}
      <dl class="facts">
        <dt>{t(words.version)}</dt>
        <dd>{version}</dd>
        <dt>{t(words.dataFolder)}</dt>
        <dd translate="no">{dataFolder}</dd>
      </dl>
    {/snippet}
  </Loaded>
</Card>
<Card title={t(words.diagnostics)} description={t(words.diagnosticsHelp)}>
  <div><Button onclick={saveDiagnostics}>{t(words.saveDiagnostics)}</Button></div>
</Card>
