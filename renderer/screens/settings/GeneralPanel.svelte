<script lang="ts">
  import type { Failure } from '../../../shared/wording/user-error.ts';
  import Card from '../../kit/Card.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { words as offerWords } from '../../parts/offers/words.ts';
  import LanguageSwitch from '../../parts/settings/LanguageSwitch.svelte';
  import { words } from '../../parts/settings/words.ts';
  import { t } from '../../services/language.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import SavedOnLeaving from './SavedOnLeaving.svelte';

  const THEMES = ['system', 'light', 'dark'] as const;
  const MOST_DAYS = 366;

  let days = $state(String(settings.current.validityDays));
  let contact = $state(settings.current.contact ?? '');
  const valid = $derived(/^\s*\d+\s*$/.test(days) && Number(days) >= 1 && Number(days) <= MOST_DAYS);
  let refusal = $state.raw<Failure>();
  const isNewContact = $derived(!refusal && contact.trim() !== (settings.current.contact ?? ''));

  function showByField(failure: Failure): boolean {
    if (failure.path === 'contact') refusal = failure;
    return failure.path === 'contact';
  }
</script>

<Card title={t(words.appearance)}>
  <div class="row"><span class="grow">{t(words.language)}</span><LanguageSwitch /></div>
  <div class="row">
    <span class="grow">{t(words.theme)}</span>
    <Segmented
      label={t(words.theme)}
      options={THEMES.map((value) => ({ value, label: t(words[value]) }))}
      value={settings.current.theme}
      onchange={(theme) => settings.change({ theme })}
    />
  </div>
</Card>
<Card title={t(words.quotes)}>
  <SavedOnLeaving
    onfailure={showByField}
    read={() => ({
      ...(isNewContact && { contact: contact.trim() }),
      ...(valid && { validityDays: Number(days) }),
    })}
  >
    <TextField
      label={t(words.validity)}
      help={t(words.validityHelp)}
      error={days && !valid ? t(words.validityRange) : undefined}
      placeholder={String(settings.current.validityDays)}
      inputmode="numeric"
      style="width: 80px"
      bind:value={days}
    />
    <TextField
      label={t(offerWords.contact)}
      help={t(offerWords.contactHelp)}
      maxlength={300}
      error={refusal && t(refusal.text)}
      oninput={() => (refusal = undefined)}
      bind:value={contact}
    />
  </SavedOnLeaving>
</Card>
