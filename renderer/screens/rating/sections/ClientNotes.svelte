<script lang="ts">
  import type { KnownClient } from '../../../../shared/archive/api.ts';
  import { innFault } from '../../../../shared/formats/inn.ts';
  import { call } from '../../../services/api.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { LatestAnswer } from '../draft/latest-answer.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';

  const editor = useEditor();
  const name = $derived(editor.text('insured.name').slice(0, 2000));
  const inn = $derived(editor.text('insured.inn'));
  // A damaged archive only means no note here; it is reported where it is opened.
  const otherName = new LatestAnswer(async (client: KnownClient) => ({
    inn: client.inn,
    warning: await call('archive.otherName', client),
  }));

  $effect(() => {
    if (!innFault(inn)) otherName.ask({ name, inn });
  });

  const insuredNote = $derived(editor.priced.pricing.insuredNote);
  const warning = $derived(!otherName.error && otherName.answer?.inn === inn ? otherName.answer.warning : null);
</script>

<div aria-live="polite">
  {#if insuredNote}<p class="warning small">{insuredNote}</p>{/if}
  {#if warning}<p class="warning small">{t(warning)}</p>{/if}
</div>

<style>
  p {
    margin-top: 2px;
    overflow-wrap: anywhere;
  }
</style>
