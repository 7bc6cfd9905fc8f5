<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FileRef } from '../../../shared/api/method.ts';
  import Dialog from '../../kit/Dialog.svelte';
  import PdfViewer from './PdfViewer.svelte';

  interface Props {
    file: FileRef;
    title: string;
    onclose: () => unknown;
    actions?: Snippet;
  }

  let { file, title, onclose, actions }: Props = $props();
</script>

<Dialog {title} size="full" {onclose} {actions}><PdfViewer {file} /></Dialog>
