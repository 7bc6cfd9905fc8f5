<script lang="ts">
  import { call } from '../app/api.ts';
  import { saveDiagnostics } from '../app/commands.ts';
  import { t } from '../app/language.svelte.ts';
  import { Remote } from '../app/remote.svelte.ts';
  import { words as appWords } from '../app/words.ts';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import Loaded from '../kit/Loaded.svelte';
  import { words } from './words.ts';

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
