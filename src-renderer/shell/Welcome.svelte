<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Table from '@lucide/svelte/icons/table';
  import icon from '../../build/icon.svg?no-inline';
  import { run } from '../commands/run';
  import { app, fileName } from '../state/app.svelte';
  import { asSources, EXAMPLES, open, openExample } from '../commands/files';
  import OutdatedNote from './OutdatedNote.svelte';
</script>

<main>
  <div class="page">
    <div class="row brand">
      <img src={icon} alt="" width="60" height="60" />
      <div>
        <h1>Soonest</h1>
        <p class="muted">The shipment plan that finishes soonest, and the proof that none is faster.</p>
      </div>
    </div>

    <div class="pair">
      <button class="card" {@attach (button) => button.focus()} onclick={() => run('open')}>
        <FolderOpen size={22} />
        <strong>Open a spreadsheet</strong>
        <span class="muted">
          Excel, OpenDocument or CSV, as you keep it. You can also drop or paste it here.
        </span>
      </button>
      <button class="card" onclick={() => run('new')}>
        <Table size={22} />
        <strong>Start a blank table</strong>
        <span class="muted">Type suppliers, consumers and travel times. The plan follows as you type.</span>
      </button>
    </div>

    <div class="pair">
      <section>
        <h2 class="section-title">Try an example</h2>
        {#each EXAMPLES as example (example.title)}
          <button class="line" onclick={() => openExample(example).catch(app.report)}>
            <span class="link">{example.title}</span>
            <span class="muted clip">{example.about}</span>
          </button>
        {/each}
      </section>
      {#if app.recent.length > 0}
        <section>
          <h2 class="section-title">Recent</h2>
          {#each app.recent.slice(0, 4) as path (path)}
            <button class="line" title={path} onclick={() => open(asSources([path])).catch(app.report)}>
              <span class="link clip">{fileName(path)}</span>
              <span class="muted clip">{path.slice(0, -fileName(path).length)}</span>
            </button>
          {/each}
        </section>
      {/if}
    </div>
    <div>
      <p class="muted">Soonest works offline: nothing leaves this computer. Press F1 for help.</p>
      <OutdatedNote />
    </div>
  </div>
</main>

<style>
  main {
    display: flex;
    height: 100%;
    overflow: auto;
  }

  .page {
    display: grid;
    gap: 28px;
    width: 660px;
    margin: auto;
    padding: 24px;
  }

  .brand {
    gap: 14px;
  }

  h1 {
    font-size: 28px;
    line-height: 1.2;
  }

  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 16px;
  }

  .card {
    flex-direction: column;
    align-items: start;
    justify-content: start;
    height: auto;
    padding: 18px;
    border-radius: 10px;
    color: var(--accent);
    text-align: left;
    white-space: normal;
  }

  strong {
    color: var(--text);
    font-size: 15px;
  }

  .line span {
    display: block;
  }

  .link {
    color: var(--accent);
    font-weight: 600;
  }
</style>
