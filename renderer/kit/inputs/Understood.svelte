<script lang="ts">
  let { field, text }: { field: HTMLElement; text: string } = $props();

  // In the top layer, so that neither a grid nor a dialog clips it, and nothing moves to make room.
  function underField(tip: HTMLElement): () => void {
    const place = (): void => {
      const { right, bottom } = field.getBoundingClientRect();
      tip.style.left = `${right}px`;
      tip.style.top = `${bottom}px`;
    };
    place();
    tip.showPopover();
    addEventListener('scroll', place, true);
    return () => removeEventListener('scroll', place, true);
  }
</script>

<span class="figure small" popover="manual" role="status" data-testid="understood" {@attach underField}>= {text}</span>

<style>
  span {
    inset: auto;
    margin: var(--space-1) 0 0;
    padding: 2px var(--space-2);
    border: 1px solid var(--accent);
    border-radius: var(--radius);
    background: var(--surface-raised);
    color: inherit;
    font-weight: 600;
    white-space: nowrap;
    translate: -100%;
    pointer-events: none;
  }
</style>
