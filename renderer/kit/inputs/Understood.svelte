<script lang="ts">
  let { field, text }: { field: HTMLElement; text: string } = $props();

  // In the top layer, so that neither a grid nor a dialog clips it, and nothing moves to make room.
  function underField(tip: HTMLElement): () => void {
    let frame = 0;
    // No event tells that the field has moved, as it does when its dialog grows.
    const follow = (): void => {
      const { right, bottom } = field.getBoundingClientRect();
      tip.style.left = `${right}px`;
      tip.style.top = `${bottom}px`;
      frame = requestAnimationFrame(follow);
    };
    follow();
    tip.showPopover();
    return () => cancelAnimationFrame(frame);
  }
</script>

<span class="figure small" popover="manual" role="status" data-testid="understood" {@attach underField}>= {text}</span>

<style>
  span {
    inset: auto;
    margin: var(--space-1) 0 0;
    padding: 2px var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: var(--text);
    box-shadow: var(--shadow-floating);
    color: var(--surface);
    font-weight: 600;
    white-space: nowrap;
    translate: -100%;
    pointer-events: none;
  }
</style>
