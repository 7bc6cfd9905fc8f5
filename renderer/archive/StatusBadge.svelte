<script lang="ts">
  import type { ArchiveStatus } from '../../shared/api/archive.ts';
  import { STATUS_WORDS } from '../../shared/archive-words.ts';
  import { t } from '../app/language.svelte.ts';
  import Badge from '../kit/Badge.svelte';

  let { status }: { status: ArchiveStatus } = $props();

  const TONES = { rated: 'success', referred: 'warning', approved: 'success', rejected: 'danger' } as const;
</script>

<Badge tone={TONES[status]}>{t(STATUS_WORDS[status])}</Badge>
