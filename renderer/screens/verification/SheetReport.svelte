<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { FileRef } from '../../../shared/api/method.ts';
  import type { OpenedSheet } from '../../../shared/verification/api.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import Waiting from '../../kit/Waiting.svelte';
  import PdfViewer from '../../parts/documents/PdfViewer.svelte';
  import { importAnswerFile } from '../../parts/verification/import-answer.ts';
  import type { OpenedFile } from '../../parts/verification/opened-sheet.svelte.ts';
  import { OUTCOMES, words } from '../../parts/verification/words.ts';
  import { call } from '../../services/api.ts';
  import { chooseFiles, offerFile } from '../../services/files.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { go } from '../../services/router.svelte.ts';
  import AnswerForm from './AnswerForm.svelte';
  import FigureList from './FigureList.svelte';
  import Conclusions from './Conclusions.svelte';
  import { saveAnswer } from './save-answer.ts';

  /** `onread` is told the kind of document, which a quote lacks. */
  let { opened, onread }: { opened: OpenedFile; onread: (kind?: string) => void } = $props();

  let sheets = $state.raw<FileRef[]>([]);
  const verifyWith = (given: FileRef[]): Promise<OpenedSheet> =>
    call('signing.verify', { file: opened.file, lang: lang(), sheets: given });
  const report = new Remote(() => verifyWith(sheets));

  $effect(() => onread(report.value?.document?.kind));

  async function matchSheets(): Promise<void> {
    const given = await Promise.all((await chooseFiles('.pdf', true)).map(offerFile));
    if (given.length === 0) return;
    // A file that is no sound sheet is refused here, and the offer's report stays.
    const { passed } = await verifyWith(given);
    sheets = passed && report.value?.passed ? [...sheets, ...given] : given;
  }

  async function takeIn(): Promise<void> {
    go({ name: 'quote', number: await importAnswerFile(opened.file) });
  }
</script>

{#if report.failure}
  <FailureBanner failure={report.failure} />
{:else if !report.value}
  <Waiting label={t(words.checking)} />
{:else}
  {@const { verdict, nextStep, figures, passed, intact } = report.value}
  <div class="report" class:withPages={intact}>
    <div class="stack">
      <Banner tone={OUTCOMES[verdict.outcome].tone} title={verdict.title} />
      {#if opened.signedHere}
        <Banner>
          <p>{t(words.answerSigned)}</p>
          {#snippet actions()}
            <Button variant="primary" icon={Download} onclick={() => saveAnswer(opened)}>{t(words.saveAnswer)}</Button>
          {/snippet}
        </Banner>
      {/if}
      {#if nextStep === 'import'}
        <Banner>
          <p>{t(words.inArchive)}</p>
          {#snippet actions()}<Button variant="primary" onclick={takeIn}>{t(words.importAnswer)}</Button>{/snippet}
        </Banner>
      {:else if nextStep === 'own-quote'}
        <Banner><p>{t(words.ownQuote)}</p></Banner>
      {/if}
      <Conclusions verification={report.value} ontrust={report.reload} />
      {#if intact && report.value.sheets?.some(({ state }) => state !== 'matches')}
        <div><Button onclick={matchSheets}>{t(words.matchSheets)}</Button></div>
      {/if}
      {#if nextStep === 'answer'}<AnswerForm file={opened.file} />{/if}
      {#if figures}<FigureList {figures} {passed} />{/if}
    </div>
    <!-- The pages of a file that is not intact may say anything, and drawing them may take any time. -->
    {#if intact}<div class="pages"><PdfViewer file={opened.file} /></div>{/if}
  </div>
{/if}

<style>
  .report {
    display: grid;
    grid-template-columns: minmax(0, 760px);
    align-items: start;
    gap: var(--space-4);
  }

  .withPages {
    grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
  }

  .pages {
    position: sticky;
    top: var(--space-3);
    height: calc(100vh - 64px);
  }
</style>
