<script lang="ts">
  import type { BackupStatus, KeptBackup } from '../../../shared/backups/api.ts';
  import { localTimestamp, showDate } from '../../../shared/formats/date.ts';
  import { showNumber } from '../../../shared/formats/show-number.ts';
  import Menu from '../../kit/Menu.svelte';
  import type { MenuItem } from '../../kit/types.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import type { BackupWork } from './backup-work.svelte.ts';
  import { BACKUP_KINDS, words } from './words.ts';

  let { status, work }: { status: BackupStatus; work: BackupWork } = $props();

  function when({ madeAt }: KeptBackup): string {
    const local = localTimestamp(new Date(madeAt));
    return `${showDate(local, lang())}, ${local.slice(11, 16)}`;
  }

  function size({ bytes }: KeptBackup): string {
    return `${showNumber(Math.max(0.1, bytes / 2 ** 20).toFixed(1), lang())} ${t(words.megabytes)}`;
  }

  function actionsOn({ name, kind }: KeptBackup): MenuItem[] {
    const [source, disabled] = [{ kept: name }, !!work.doing];
    const add = {
      label: t(words.addItsQuotes),
      disabled,
      onselect: () => work.merge('kept', source, kind === 'damaged'),
    };
    const replace = { label: t(words.replaceWithIt), disabled, onselect: () => work.restore('kept', source) };
    return kind === 'damaged' ? [add] : [add, replace];
  }
</script>

{#if status.backups.length === 0}
  <p class="muted">{t(words.noneKept)}</p>
{:else}
  <table class="table">
    <thead>
      <tr>
        <th>{t(words.made)}</th>
        <th>{t(words.kind)}</th>
        <th class="figure">{t(words.size)}</th>
        <th><span class="visually-hidden">{t(words.actions)}</span></th>
      </tr>
    </thead>
    <tbody>
      {#each status.backups as backup (backup.name)}
        <tr>
          <td>{when(backup)}</td>
          <td>{t(BACKUP_KINDS[backup.kind])}</td>
          <td class="figure">{size(backup)}</td>
          <td class="menu">
            <Menu compact small label="{t(words.actions)}: {when(backup)}" items={actionsOn(backup)} />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="muted small anywhere">{t(words.folder)}: {status.folder}</p>
{/if}

<style>
  .menu {
    width: 1%;
  }
</style>
