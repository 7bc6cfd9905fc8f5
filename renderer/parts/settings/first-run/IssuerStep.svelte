<script lang="ts">
  import { tick } from 'svelte';
  import Button from '../../../kit/Button.svelte';
  import FailureBanner from '../../../kit/FailureBanner.svelte';
  import TextField from '../../../kit/TextField.svelte';
  import { Action } from '../../../services/action.svelte.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { settings } from '../../../services/settings.svelte.ts';
  import { words } from './words.ts';

  let { ondone }: { ondone: () => unknown } = $props();

  let insurer = $state(settings.current.insurer.name);
  let name = $state(settings.current.underwriter);
  let tried = $state(false);
  const saving = new Action();

  async function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    tried = true;
    await tick();
    const missing = form.querySelector<HTMLElement>('[aria-invalid]');
    if (missing) return missing.focus();
    await saving.run(async () => {
      await settings.change({
        insurer: { ...settings.current.insurer, name: insurer.trim() },
        underwriter: name.trim(),
      });
      await ondone();
    });
  }
</script>

<form class="stack" novalidate onsubmit={submit}>
  <TextField
    label={t(words.insurer)}
    help={t(words.insurerHelp)}
    error={tried && !insurer.trim() ? t(words.insurerNeeded) : undefined}
    maxlength={300}
    autofocus
    bind:value={insurer}
  />
  <TextField
    label={t(words.name)}
    help={t(words.nameHelp)}
    error={tried && !name.trim() ? t(words.nameNeeded) : undefined}
    maxlength={200}
    bind:value={name}
  />
  <FailureBanner failure={saving.failure} />
  <div><Button type="submit" variant="primary" busy={saving.busy}>{t(words.next)}</Button></div>
</form>
