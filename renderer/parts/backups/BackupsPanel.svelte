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
  import { BackupWork } from './backup-work.svelte.ts';
  import BackupReports from './BackupReports.svelte';
  import KeptBackups from './KeptBackups.svelte';
  import { words } from './words.ts';

  const BACKUP_FILES = '.tarifnik,.sqlite';
  const REPAIRABLE = ['archive-damaged', 'archive-missing', 'archive-older'];

  const status = new Remote(() => call('care.status'));
  const work = new BackupWork(status.reload);

  const busy = $derived(work.doing !== undefined);
  const failure = $derived(status.value?.failure);

  async function restoreFromFile(): Promise<void> {
    const file = await pickFile(BACKUP_FILES);
    if (file) await work.restore('backup', { file });
  }
</script>

<div class="stack">
  {#if failure && REPAIRABLE.includes(failure.code)}
    <Banner tone="danger" title={t(failure.code === 'archive-older' ? words.older : words.damaged)}>
      <p>{t(words.repairAbout)}</p>
      {#snippet actions()}
        <Button variant="primary" disabled={busy} onclick={() => work.repair('alert')}>{t(words.repair)}</Button>
      {/snippet}
    </Banner>
  {:else if failure}
    <Banner tone="warning"><p>{t(failure.text)}</p></Banner>
  {/if}
  <BackupReports {work} place="alert" />

  <Card title={t(words.backupTitle)} description={t(words.backupAbout)}>
    <div class="row">
      <Button variant="primary" icon={HardDriveDownload} disabled={busy} onclick={() => work.backUp()}>
        {t(words.saveBackup)}
      </Button>
      <Button disabled={busy} onclick={restoreFromFile}>{t(words.restoreFromFile)}</Button>
    </div>
    <BackupReports {work} place="backup" />
  </Card>

  <Card title={t(words.checkTitle)} description={t(words.checkAbout)}>
    <div class="row">
      <Button icon={ShieldCheck} disabled={busy} onclick={() => work.check()}>{t(words.check)}</Button>
    </div>
    <BackupReports {work} place="check" />
  </Card>

  <Card title={t(words.mergeTitle)}>
    <div inert={busy && work.place !== 'merge'}>
      <FileDrop
        compact
        multiple
        accept={BACKUP_FILES}
        title={t(words.mergeDrop)}
        hint={t(words.mergeAbout)}
        onfile={(file) => work.merge('merge', { file })}
      />
    </div>
    <BackupReports {work} place="merge" />
  </Card>

  <Card title={t(words.keptTitle)} description={t(words.keptAbout)}>
    <BackupReports {work} place="kept" />
    <Loaded of={status}>
      {#snippet children(value)}<KeptBackups status={value} {work} />{/snippet}
    </Loaded>
  </Card>
</div>
