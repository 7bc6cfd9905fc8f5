<script lang="ts">
  import type { PDFPageProxy } from 'pdfjs-dist';
  import { showFailure } from '../../services/toasts.svelte.ts';
  import { t } from '../../services/language.svelte.ts';
  import { drawPage } from './pdf-document.ts';
  import { words } from './words.ts';

  let { page, width }: { page: PDFPageProxy; width: number } = $props();

  const size = $derived(page.getViewport({ scale: 1 }));
  let near = $state(false);

  // Only pages near the view hold a canvas, so a long sheet costs no more memory than a short one.
  function watch(paper: HTMLElement): () => void {
    const observer = new IntersectionObserver((entries) => (near = entries.at(-1)?.isIntersecting ?? false), {
      root: paper.parentElement,
      rootMargin: '100% 0px',
    });
    observer.observe(paper);
    return () => observer.disconnect();
  }

  function draw(paper: HTMLElement): (() => void) | void {
    if (!near) return paper.replaceChildren();
    // Drawn finer than a plain screen shows it, which keeps small print legible.
    const [canvas, drawing] = drawPage(page, (width / size.width) * Math.max(devicePixelRatio, 2));
    drawing.promise.then(
      () => paper.replaceChildren(canvas),
      (error: Error) => error.name !== 'RenderingCancelledException' && showFailure(error),
    );
    return () => drawing.cancel();
  }
</script>

<div
  role="img"
  aria-label={t(words.page(page.pageNumber))}
  style:width="{width}px"
  style:aspect-ratio={size.width / size.height}
  {@attach watch}
  {@attach draw}
></div>

<style>
  div {
    margin: var(--space-3) auto;
    background: white;
    box-shadow: 0 1px 4px #00000030;
  }

  div :global(canvas) {
    display: block;
    width: 100%;
  }
</style>
