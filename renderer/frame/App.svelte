<script lang="ts">
  import Confirmation from '../kit/Confirmation.svelte';
  import Loaded from '../kit/Loaded.svelte';
  import Toasts from '../kit/Toasts.svelte';
  import { showFailure } from '../services/toasts.svelte.ts';
  import UnlockDialog from '../parts/signing/UnlockDialog.svelte';
  import { Remote } from '../services/remote.svelte.ts';
  import { settings } from '../services/settings.svelte.ts';
  import { keepFocusAfterAltChords } from './menu-key.ts';
  import Navigation from './Navigation.svelte';
  import Screen from './Screen.svelte';

  keepFocusAfterAltChords();

  const start = new Remote(() => settings.load());

  function reportUnhandled(event: PromiseRejectionEvent): void {
    event.preventDefault();
    showFailure(event.reason);
  }

  // A file dropped beside its target would otherwise replace the page.
  function refuseStrayFile(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }
</script>

<svelte:window onunhandledrejection={reportUnhandled} ondragover={refuseStrayFile} ondrop={refuseStrayFile} />

<div class="workstation">
  <Loaded of={start}>
    <Navigation />
    <Screen />
    <UnlockDialog />
  </Loaded>
</div>
<Confirmation />
<Toasts />

<style>
  .workstation {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
