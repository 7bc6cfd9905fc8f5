<script lang="ts">
  import HardDriveDownload from '@lucide/svelte/icons/hard-drive-download';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import FileDrop from '../../kit/FileDrop.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import { call } from '../../services/api.ts';
  import { pickFile } from '../../services/files.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { CareDesk } from './care-desk.svelte.ts';
  import CareReports from './CareReports.svelte';
  import KeptBackups from './KeptBackups.svelte';
  import { words } from './words.ts';

  const BACKUP_FILES = '.tarifnik,.sqlite';

  const status = new Remote(() => call('care.status'));
  const desk = new CareDesk(status.reload);

  const busy = $derived(desk.doing !== undefined);
  const failure = $derived(status.value?.failure);

  async function restoreFromFile(): Promise<void> {
    const file = await pickFile(BACKUP_FILES);
    if (file) await desk.restore('backup', { file });
  }
</script>

<div class="stack">
  {#if failure?.code === 'archive-damaged' || failure?.code === 'archive-missing'}
    <Banner tone="danger" title={t(words.damaged)}>
      <p>{t(words.repairAbout)}</p>
      {#snippet actions()}
        <Button variant="primary" disabled={busy} onclick={() => desk.repair('alert')}>{t(words.repair)}</Button>
      {/snippet}
    </Banner>
  {:else if failure}
    <Banner tone="warning"><p>{t(failure.text)}</p></Banner>
  {/if}
  <CareReports {desk} place="alert" />

  <Card title={t(words.backupTitle)} description={t(words.backupAbout)}>
    <div class="row">
      <Button variant="primary" icon={HardDriveDownload} disabled={busy} onclick={() => desk.backUp()}>
        {t(words.saveBackup)}
      </Button>
      <Button disabled={busy} onclick={restoreFromFile}>{t(words.restoreFromFile)}</Button>
    </div>
    <CareReports {desk} place="backup" />
  </Card>

  <Card title={t(words.checkTitle)} description={t(words.checkAbout)}>
    <div class="row">
      <Button icon={ShieldCheck} disabled={busy} onclick={() => desk.check()}>{t(words.check)}</Button>
    </div>
    <CareReports {desk} place="check" />
  </Card>

  <Card title={t(words.mergeTitle)}>
    <div inert={busy && desk.place !== 'merge'}>
      <FileDrop
        compact
        multiple
        accept={BACKUP_FILES}
        title={t(words.mergeDrop)}
        hint={t(words.mergeAbout)}
        onfile={(file) => desk.merge('merge', { file })}
      />
    </div>
    <CareReports {desk} place="merge" />
  </Card>

  <Card title={t(words.keptTitle)} description={t(words.keptAbout)}>
    <CareReports {desk} place="kept" />
    <Loaded of={status}>
      {#snippet children(value)}<KeptBackups status={value} {desk} />{/snippet}
    </Loaded>
  </Card>
</div>
