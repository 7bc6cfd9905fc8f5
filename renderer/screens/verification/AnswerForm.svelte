<script lang="ts">
  import type { FileRef } from '../../../shared/api/method.ts';
  import type { ApprovalAnswer } from '../../../shared/issuing/quote.ts';
  import { MAX_COMMENT } from '../../../shared/verification/limits.ts';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import { confirm } from '../../kit/confirm.svelte.ts';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { toast } from '../../services/toasts.svelte.ts';
  import { withKey } from '../../parts/signing/with-key.svelte.ts';
  import { verifyFile } from '../../parts/verification/opened-sheet.svelte.ts';
  import { words } from '../../parts/verification/words.ts';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { saveAnswer } from './save-answer.ts';

  let { file }: { file: FileRef } = $props();

  const signing = new Action();
  let comment = $state('');
  const commentFault = $derived(signing.failure?.path === 'comment' ? t(signing.failure.text) : undefined);

  async function answer(decision: ApprovalAnswer['decision']): Promise<void> {
    const order = { file, decision, comment };
    const signed = await signing.run(async () => {
      const caution = await call('issuing.answerCaution', { comment });
      const action = t(decision === 'approved' ? words.approve : words.decline);
      if (caution && !(await confirm({ title: t(words.signAnyway), message: t(caution), action }))) return undefined;
      return withKey(() => call('signing.answer', order));
    });
    if (!signed) return;
    for (const warning of signed.warnings) toast(t(warning), { tone: 'warning' });
    const signedHere = { signature: signed.signature };
    verifyFile(signed.sheet, signedHere);
    await saveAnswer({ file: signed.sheet, signedHere });
  }
</script>

<Card title={t(words.yourAnswer)}>
  <TextField
    rows={2}
    label={t(words.comment)}
    help={t(words.commentHelp)}
    error={commentFault}
    maxlength={MAX_COMMENT}
    bind:value={comment}
    oninput={() => (signing.failure = undefined)}
  />
  <FailureBanner failure={commentFault ? undefined : signing.failure} />
  <div class="row">
    <Button variant="primary" onclick={() => answer('approved')}>{t(words.approve)}</Button>
    <Button onclick={() => answer('declined')}>{t(words.decline)}</Button>
  </div>
</Card>
