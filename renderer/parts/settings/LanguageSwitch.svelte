<script lang="ts">
  import Segmented from '../../kit/Segmented.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import { words } from './words.ts';

  // Each in its own language, for someone who cannot read the one on screen.
  const LANGUAGES = [
    { value: 'ru', label: 'Русский' },
    { value: 'en', label: 'English' },
  ] as const;
</script>

<Segmented
  label={t(words.language)}
  options={LANGUAGES}
  value={lang()}
  onchange={(chosen) => settings.change({ lang: chosen })}
/>
