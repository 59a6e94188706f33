<!-- The root of the window: the welcome page or the open document, with any dialog and message. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import AnswerPanel from '../answer/AnswerPanel.svelte';
  import { importPasted, openFileObjects, start, textSource } from '../commands/files';
  import { chooseLanguage } from '../commands/language';
  import { loadTours } from '../commands/own-tours';
  import { isPossible, menuState, run } from '../commands/run';
  import { handleShortcut } from '../commands/shortcuts';
  import ExportDialog from '../dialogs/ExportDialog.svelte';
  import ProductsDialog from '../dialogs/ProductsDialog.svelte';
  import HelpDialog from '../dialogs/HelpDialog.svelte';
  import OptionsDialog from '../dialogs/OptionsDialog.svelte';
  import RecoverDialog from '../dialogs/RecoverDialog.svelte';
  import TimesDialog from '../dialogs/TimesDialog.svelte';
  import TrucksDialog from '../dialogs/TrucksDialog.svelte';
  import ImportDialog from '../importing/ImportDialog.svelte';
  import { clipboardName, importing } from '../importing/importing.svelte';
  import Insights from '../insights/Insights.svelte';
  import { app } from '../state/app.svelte';
  import { desktop, listen } from '../state/bridge';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';
  import StepsDialog from '../steps/StepsDialog.svelte';
  import BreakdownDialog from '../trucks/BreakdownDialog.svelte';
  import DragNote from '../trucks/DragNote.svelte';
  import MoveDialog from '../trucks/MoveDialog.svelte';
  import NowDialog from '../trucks/NowDialog.svelte';
  import Messages from './Messages.svelte';
  import SheetPane from './SheetPane.svelte';
  import StatusBar from './StatusBar.svelte';
  import Toolbar from './Toolbar.svelte';
  import Welcome from './Welcome.svelte';

  listen('command', ({ id }) => void run(id));
  listen('language', ({ choice }) => void chooseLanguage(choice).catch(app.report));
  start().catch(app.report);

  const title = $derived(
    doc.isOpen ? say('document.windowTitle', { unsaved: doc.unsaved, name: doc.name }) : 'Soonest',
  );
  // The state is derived as JSON text, so that the effect runs only when a value has really changed.
  const windowState = $derived(JSON.stringify({ title, unsaved: doc.unsaved, ...menuState() }));
  $effect(() => {
    desktop.show(JSON.parse(windowState)).catch(app.report);
  });

  $effect(() => {
    document.documentElement.lang = app.language;
  });

  function ondrop(event: DragEvent): void {
    // The preload script has already taken files that have a path.
    const isTaken = event.defaultPrevented;
    event.preventDefault();
    if (!isTaken && app.isFree) openFileObjects([...(event.dataTransfer?.files ?? [])]).catch(app.report);
  }

  function onpaste({ clipboardData, target }: ClipboardEvent): void {
    const text = clipboardData?.getData('text/plain');
    if (text && app.isFree && !doc.isOpen) importPasted(text).catch(app.report);
    else if (text && app.isFree && view.tab === 'trucks' && isPossible('loadTours'))
      loadTours([textSource(clipboardName(), text)]).catch(app.report);
    else if (
      text &&
      app.dialog === 'import' &&
      !(target instanceof HTMLInputElement && target.type === 'text')
    )
      importing.addPasted(text);
  }
</script>

<svelte:window onkeydown={handleShortcut} ondragover={(event) => event.preventDefault()} {ondrop} {onpaste} />

{#if doc.isOpen}
  <div class="workspace">
    <Toolbar />
    <main>
      <h1 class="unseen">{doc.name}</h1>
      <SheetPane />
      {#if view.insight}<Insights />{/if}
      <StatusBar />
    </main>
    <AnswerPanel />
  </div>
{:else if app.ready}
  <Welcome />
{/if}

{#if app.dialog === 'import'}
  <ImportDialog />
{:else if app.dialog === 'export' || app.dialog === 'print'}
  <ExportDialog printing={app.dialog === 'print'} />
{:else if app.dialog === 'steps' || app.dialog === 'swaps'}
  <StepsDialog swaps={app.dialog === 'swaps'} />
{:else if app.dialog === 'options'}
  <OptionsDialog />
{:else if app.dialog === 'times'}
  <TimesDialog />
{:else if app.dialog === 'trucks'}
  <TrucksDialog />
{:else if app.dialog === 'move'}
  <MoveDialog />
{:else if app.dialog === 'now'}
  <NowDialog />
{:else if app.dialog === 'breakdown'}
  <BreakdownDialog />
{:else if app.dialog === 'products'}
  <ProductsDialog />
{:else if app.dialog === 'help'}
  <HelpDialog />
{:else if app.dialog === 'recover'}
  <RecoverDialog />
{/if}

<DragNote />
<Messages />

<style>
  .workspace {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(280px, 27vw, 400px);
    height: 100%;
  }

  main {
    display: flex;
    flex-direction: column;
  }
</style>
