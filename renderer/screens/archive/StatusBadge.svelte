<script lang="ts">
  import type { ArchiveStatus } from '../../../shared/archive/api.ts';
  import { STATUS_WORDS } from '../../../shared/archive/words.ts';
  import Badge from '../../kit/Badge.svelte';
  import { t } from '../../services/language.svelte.ts';

  let { status }: { status: ArchiveStatus } = $props();

  const TONES = {
    rated: 'success',
    referred: 'warning',
    approved: 'success',
    rejected: 'danger',
    replaced: 'neutral',
  } as const;
</script>

<Badge tone={TONES[status]}>{t(STATUS_WORDS[status])}</Badge>
