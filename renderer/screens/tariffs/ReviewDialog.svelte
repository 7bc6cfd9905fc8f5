<script lang="ts">
  import { untrack } from 'svelte';
  import type { FileRef } from '../../../shared/api/method.ts';
  import type { EditionReview, FileReview } from '../../../shared/tariffs/api.ts';
  import {
    BOOK_WORDS,
    editionInWords,
    signatureInWords,
    standingInWords,
  } from '../../../shared/tariffs/edition-words.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Checkbox from '../../kit/Checkbox.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import Field from '../../kit/Field.svelte';
  import DateInput from '../../kit/inputs/DateInput.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { toast } from '../../services/toasts.svelte.ts';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { go } from '../../services/router.svelte.ts';
  import ChangeList from './ChangeList.svelte';
  import Findings from './Findings.svelte';
  import ImpactCard from './ImpactCard.svelte';
  import { saveSigned } from './save-edition.ts';
  import { keepForReturn, type UnderReview } from './under-review.ts';
  import { words } from './words.ts';

  type Reviewed = Extract<FileReview, { review: EditionReview }>;

  interface Props {
    candidate: FileRef;
    first: Reviewed;
    naming?: UnderReview['naming'];
    onclose: () => unknown;
    onsigned: (file: FileRef) => unknown;
    oninstalled: (edition: EditionReview) => unknown;
  }

  const TYPING_PAUSE_MS = 250;
  const SIGNATURE_TONES = { trusted: 'success', untrusted: 'warning', none: 'warning', broken: 'danger' } as const;

  let { candidate, first, naming: typedBefore = {}, onclose, onsigned, oninstalled }: Props = $props();

  let naming = $state.raw(untrack(() => typedBefore));
  let agreed = $state(false);
  const installing = new Action();
  const renamed = new Remote(async (): Promise<Reviewed> => {
    const typed = naming;
    if (typed.edition === undefined && typed.effectiveFrom === undefined) return first;
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    const outcome = typed === naming ? await call('tariffBook.review', { file: candidate, ...typed }) : first;
    return 'review' in outcome ? outcome : first;
  });

  const { review, file } = $derived(renamed.value ?? first);
  const { signature, replaces, changes } = $derived(review);
  const standing = $derived(standingInWords(review));
  const isNew = $derived(first.review.state !== 'installed');
  const isReady = $derived(
    !renamed.waiting && !renamed.failure && signature.state !== 'broken' && review.state !== 'name-taken',
  );
  const needsYes = $derived(isNew && (signature.state === 'none' || signature.state === 'untrusted'));
  const errorAt = (path: string): string | undefined =>
    renamed.failure?.path === path ? t(renamed.failure.text) : undefined;

  async function sign(): Promise<void> {
    const signed = await saveSigned(file);
    if (signed) await onsigned(signed);
  }

  function tryForm(): void {
    keepForReturn({ file: candidate, outcome: first, naming });
    go({ name: 'trial', fingerprint: review.fingerprint });
  }

  async function install(): Promise<void> {
    const installed = await installing.run(() => call('tariffBook.install', { file, confirmed: agreed }));
    if (!installed) return;
    toast(t(words.installed(installed.edition)));
    await oninstalled(installed);
  }
</script>

<Dialog title={t(review.title)} description={t(editionInWords(review))} size="wide" {onclose}>
  <div class="stack">
    {#if first.fromWorkbook && isNew}
      <div class="naming">
        <Field label={t(words.effectiveFrom)} error={errorAt('effectiveFrom')}>
          {#snippet children(control)}
            <DateInput
              {...control}
              value={naming.effectiveFrom ?? first.review.effectiveFrom ?? ''}
              onchange={(effectiveFrom) => (naming = { ...naming, effectiveFrom })}
            />
          {/snippet}
        </Field>
        <TextField
          label={t(words.editionName)}
          maxlength={40}
          error={errorAt('edition')}
          bind:value={() => naming.edition ?? review.edition, (edition) => (naming = { ...naming, edition })}
        />
        <p class="muted small">{t(words.namingHelp)}</p>
      </div>
    {:else if !first.fromWorkbook}
      <Banner tone={SIGNATURE_TONES[signature.state]}>
        <p>{t(signatureInWords(signature))}</p>
        {#if signature.state === 'untrusted'}
          <p class="small anywhere">{t(words.certificate)}: {signature.signer.fingerprint}</p>
        {/if}
      </Banner>
    {/if}
    {#if standing}<Banner tone={review.state === 'installed' ? 'info' : 'warning'}>{t(standing)}</Banner>{/if}
    <FailureBanner failure={installing.failure ?? (renamed.failure?.path ? undefined : renamed.failure)} />
    <Findings findings={review.warnings} withLines={!first.fromWorkbook} />
    {#if replaces && changes.length > 0}
      <ChangeList {changes} title={t(words.changesFrom(replaces.edition))} />
      {#key replaces.fingerprint}<ImpactCard {file} />{/key}
    {:else}
      <p class="muted">{t(replaces ? BOOK_WORDS.noChanges : BOOK_WORDS.newProduct)}</p>
    {/if}
  </div>
  {#snippet actions()}
    {#if needsYes}<div class="grow"><Checkbox label={t(words.agree)} bind:checked={agreed} /></div>{/if}
    <Button onclick={onclose}>{t(words.close)}</Button>
    {#if isNew}<Button disabled={!isReady} onclick={tryForm}>{t(words.tryForm)}</Button>{/if}
    {#if isNew && signature.state === 'none'}
      <Button disabled={!isReady} onclick={sign}>{t(words.saveSigned)}</Button>
    {/if}
    {#if isNew}
      <Button variant="primary" disabled={!isReady || (needsYes && !agreed)} onclick={install}>
        {t(words.install)}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .naming {
    display: grid;
    grid-template-columns: 170px 190px minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3);
  }

  .naming p {
    align-self: end;
  }
</style>
