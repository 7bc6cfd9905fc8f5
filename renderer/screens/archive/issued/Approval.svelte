<script lang="ts">
  import type { ArchivedQuote } from '../../../../shared/archive/api.ts';
  import Banner from '../../../kit/Banner.svelte';
  import Button from '../../../kit/Button.svelte';
  import Card from '../../../kit/Card.svelte';
  import { importAnswer } from '../../../parts/verification/import-answer.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { showMoment } from '../../../services/moments.ts';
  import { href } from '../../../services/router.svelte.ts';
  import { words } from './words.ts';

  let { archived, onchange }: { archived: ArchivedQuote; onchange: () => Promise<void> } = $props();

  const TONES = { approved: 'success', declined: 'danger' } as const;

  const waiting = $derived(archived.row.status === 'referred');
  const referrals = $derived(archived.result.notices.filter(({ severity }) => severity === 'referral'));

  async function takeAnswer(): Promise<void> {
    if (await importAnswer(archived.row.number)) await onchange();
  }
</script>

<Card title={t(words.approval)}>
  {#each referrals as referral (referral)}<p lang={archived.resultLang}>{referral.message}</p>{/each}
  {#each archived.answers as answer (answer)}
    <Banner tone={answer.trusted ? TONES[answer.decision] : 'warning'} title={t(words[answer.decision])}>
      <p>{answer.approver.name}</p>
      <p class="muted small">{showMoment(answer.signedAt, lang())}</p>
      {#if answer.comment}<p class="comment multiline">{answer.comment}</p>{/if}
      {#if !answer.trusted}
        <p class="comment multiline">
          {t(words.untrusted)}
          <a href={href({ name: 'settings', section: 'trust' })}>{t(words.trustList)}</a>
        </p>
      {/if}
    </Banner>
  {/each}
  {#if waiting && archived.answers.length === 0}<p class="muted small">{t(words.howToApprove)}</p>{/if}
  {#if archived.row.status === 'replaced'}<p class="muted small">{t(words.replacedReferral)}</p>{/if}
  {#if archived.row.status !== 'approved'}<Button onclick={takeAnswer}>{t(words.importAnswer)}</Button>{/if}
</Card>

<style>
  .comment {
    margin-top: var(--space-1);
  }
</style>
