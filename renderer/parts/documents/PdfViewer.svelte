<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Printer from '@lucide/svelte/icons/printer';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { FileRef } from '../../../shared/api/method.ts';
  import { plural } from '../../../shared/wording/text.ts';
  import Button from '../../kit/Button.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import { saveFile } from '../../services/files.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { openPdf, type PdfDocument } from './pdf-document.ts';
  import PdfPage from './PdfPage.svelte';
  import { printPdf } from './print.ts';
  import { PAGES, words } from './words.ts';

  /** `bare` leaves saving and printing to the screen around it. */
  let { file, bare }: { file: FileRef; bare?: boolean } = $props();

  const WIDEST_FIT = 900;
  const ZOOM_STEP = 1.25;
  const ZOOM_STEPS = 3;

  let opening: Promise<PdfDocument> | undefined;
  const pdf = new Remote(() => {
    close();
    return (opening = openPdf(file));
  });
  $effect(() => close);

  // A file that failed to open has been reported, and has nothing to close.
  function close(): void {
    opening?.then((opened) => opened.close()).catch(() => undefined);
  }

  let room = $state(0);
  let zoom = $state(0);
  const width = $derived(Math.floor(Math.min(room - 24, WIDEST_FIT) * ZOOM_STEP ** zoom));
  const count = $derived(pdf.value?.pages.length);
</script>

<div class="viewer">
  <div class="tools row">
    <span class="muted grow">
      {#if count}{count} {plural(count, PAGES, lang())}{/if}
    </span>
    <Button
      variant="ghost"
      small
      icon={ZoomOut}
      label={t(words.zoomOut)}
      disabled={zoom === -ZOOM_STEPS}
      onclick={() => zoom--}
    />
    <Button
      variant="ghost"
      small
      icon={ZoomIn}
      label={t(words.zoomIn)}
      disabled={zoom === ZOOM_STEPS}
      onclick={() => zoom++}
    />
    {#if !bare}
      <Button small icon={Printer} onclick={() => printPdf(file)}>{t(words.print)}</Button>
      <Button small icon={Download} onclick={() => saveFile(file)}>{t(words.save)}</Button>
    {/if}
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div class="pages" role="group" aria-label={t(words.pages)} tabindex="0" bind:clientWidth={room}>
    <Loaded of={pdf}>
      {#snippet children({ pages })}
        {#if width > 0 && !pdf.waiting}
          {#each pages as page (page)}<PdfPage {page} {width} />{/each}
        {/if}
      {/snippet}
    </Loaded>
  </div>
</div>

<style>
  .viewer {
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 200px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  .tools {
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
  }

  .pages {
    flex: 1 1 0;
    overflow: auto;
    background: var(--surface-sunken);
    outline-offset: -2px;
    scrollbar-gutter: stable;
  }
</style>
