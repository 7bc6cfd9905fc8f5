<script lang="ts">
  import Badge from '../../kit/Badge.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { toast } from '../../services/toasts.svelte.ts';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import { externalWords as words } from './words.ts';

  const saved = $derived(settings.current.externalSigner);
  const saving = new Action();
  let program = $state(settings.current.externalSigner?.program ?? '');
  let lines = $state(settings.current.externalSigner?.arguments.join('\n') ?? '');
  let opened = $state(false);
  let submitted = $state(false);

  /** Windows copies a path with quotation marks around it, and no shell is there to take them off. */
  const unquoted = (typed: string): string => typed.trim().replace(/^"(.*)"$/, '$1');
  const programFault = $derived(submitted && !unquoted(program) ? t(words.programNeeded) : undefined);
  const argumentsFault = $derived(submitted && !lines.includes('{input}') ? t(words.inputNeeded) : undefined);

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    submitted = true;
    if (programFault || argumentsFault) return;
    await saving.run(async () => {
      const externalSigner = { program: unquoted(program), arguments: lines.split('\n').map(unquoted).filter(Boolean) };
      await settings.change({ externalSigner });
      await call('signing.tryExternalSigner');
      toast(t(words.works));
    });
  }

  async function turnOff(): Promise<void> {
    await saving.run(() => settings.change({ externalSigner: null }));
    opened = submitted = false;
  }
</script>

<Card title={t(words.title)} description={t(words.description)}>
  {#snippet actions()}
    <Badge tone={saved ? 'success' : 'neutral'}>{t(saved ? words.on : words.off)}</Badge>
  {/snippet}
  {#if saved || opened}
    <form class="stack" novalidate onsubmit={save}>
      <TextField
        label={t(words.program)}
        help={t(words.programHelp)}
        error={programFault}
        maxlength={1000}
        spellcheck={false}
        bind:value={program}
      />
      <TextField
        label={t(words.arguments)}
        help={t(words.argumentsHelp)}
        error={argumentsFault}
        rows={4}
        spellcheck={false}
        bind:value={lines}
      />
      <FailureBanner failure={saving.failure} />
      <div class="row">
        <Button type="submit" variant="primary" busy={saving.busy}>{t(words.saveAndTry)}</Button>
        <Button onclick={turnOff}>{t(words.turnOff)}</Button>
      </div>
    </form>
  {:else}
    <div class="row"><Button onclick={() => (opened = true)}>{t(words.setUp)}</Button></div>
  {/if}
</Card>
