<script lang="ts">
  import UnlockDialog from '../keys/UnlockDialog.svelte';
  import Confirmation from '../kit/Confirmation.svelte';
  import Loaded from '../kit/Loaded.svelte';
  import Toasts from '../kit/Toasts.svelte';
  import { showFailure } from '../kit/toasts.svelte.ts';
  import { keepFocusAfterAltChords } from './menu-key.ts';
  import Navigation from './Navigation.svelte';
  import { Remote } from './remote.svelte.ts';
  import Screen from './Screen.svelte';
  import { settings } from './settings.svelte.ts';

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
