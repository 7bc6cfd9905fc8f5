<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Button from '../../kit/Button.svelte';
  import FileDrop from '../../kit/FileDrop.svelte';
  import Page from '../../kit/Page.svelte';
  import { openedFile, verifyFile } from '../../parts/verification/opened-sheet.svelte.ts';
  import { PURPOSES, words } from '../../parts/verification/words.ts';
  import { offerFile, pickFile } from '../../services/files.ts';
  import { t } from '../../services/language.svelte.ts';
  import SheetReport from './SheetReport.svelte';

  const opened = $derived(openedFile());
  let kind = $state<string>();

  async function openAnother(): Promise<void> {
    const file = await pickFile('.pdf');
    if (file) verifyFile(file);
  }

  /** A sheet may be dropped anywhere on the screen, over another's report too. */
  async function drop(event: DragEvent): Promise<void> {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    verifyFile(await offerFile(file));
  }
</script>

<svelte:body ondragover={(event) => event.preventDefault()} ondrop={drop} />

{#if opened}
  <Page title={t(kind === 'offer' ? words.offerTitle : words.title)} description={opened.file.name}>
    {#snippet actions()}<Button icon={FileUp} onclick={openAnother}>{t(words.openAnother)}</Button>{/snippet}
    {#key opened}<SheetReport {opened} onread={(read) => (kind = read)} />{/key}
  </Page>
{:else}
  <Page title={t(words.title)} description={t(words.description)} narrow>
    <FileDrop title={t(words.drop)} hint={t(words.dropHint)} accept=".pdf" onfile={(file) => verifyFile(file)} />
    <div class="purposes">
      {#each PURPOSES as { title, text } (title)}
        <div>
          <h2>{t(title)}</h2>
          <p class="muted">{t(text)}</p>
        </div>
      {/each}
    </div>
  </Page>
{/if}

<style>
  .purposes {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-5);
    margin-top: var(--space-2);
  }

  h2 {
    margin-bottom: var(--space-1);
    font-size: var(--text-md);
  }
</style>
