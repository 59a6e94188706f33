<!-- The page that is shown while no document is open. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import Table from '@lucide/svelte/icons/table';
  import { say } from '@shared/messages/say';
  import { languageName, LANGUAGES, type Language } from '@shared/messages/languages';
  import icon from '../../build/icon.svg?no-inline';
  import MapWork from '../answer/MapWork.svelte';
  import { chooseLanguage } from '../commands/language';
  import { run } from '../commands/run';
  import { app, fileName } from '../state/app.svelte';
  import { asSources, EXAMPLES, newListOfPlaces, open, openExample } from '../commands/files';
  import { exporting } from '../dialogs/exporting.svelte';
  import OutdatedNote from './OutdatedNote.svelte';
</script>

<main>
  <div class="page">
    <div class="row brand">
      <img src={icon} alt="" width="60" height="60" />
      <div>
        <h1>{say('welcome.name')}</h1>
        <p class="muted">{say('welcome.aim')}</p>
      </div>
    </div>

    <MapWork />
    <div class="pair starts">
      <button class="card" {@attach (button) => button.focus()} onclick={() => run('open')}>
        <FolderOpen size={22} />
        <strong>{say('welcome.open')}</strong>
        <span class="muted">
          {say('welcome.aboutOpen')}
        </span>
      </button>
      <button class="card" onclick={() => run('new')}>
        <Table size={22} />
        <strong>{say('welcome.blank')}</strong>
        <span class="muted">{say('welcome.aboutBlank')}</span>
      </button>
      <button class="card" onclick={() => newListOfPlaces().catch(app.report)}>
        <MapPin size={22} />
        <strong>{say('welcome.places')}</strong>
        <span class="muted">{say('welcome.aboutPlaces')}</span>
      </button>
    </div>

    <div class="pair">
      <section>
        <h2 class="section-title">{say('welcome.examples')}</h2>
        {#each EXAMPLES as example (example.title)}
          <button class="line" onclick={() => openExample(example).catch(app.report)}>
            <span class="link">{say(example.title)}</span>
            <span class="muted clip">{say(example.about)}</span>
          </button>
        {/each}
        <button
          class="line"
          onclick={() => exporting.write({ content: 'placesTemplate', format: 'xlsx' }).catch(app.report)}
        >
          <span class="link">{say('welcome.placesTemplate')}</span>
          <span class="muted clip">{say('export.about.template')}</span>
        </button>
      </section>
      {#if app.recent.length > 0}
        <section>
          <h2 class="section-title">{say('welcome.recent')}</h2>
          {#each app.recent.slice(0, 4) as path (path)}
            <button class="line" title={path} onclick={() => open(asSources([path])).catch(app.report)}>
              <span class="link clip">{fileName(path)}</span>
              <span class="muted clip">{path.slice(0, -fileName(path).length)}</span>
            </button>
          {/each}
        </section>
      {/if}
    </div>
    <div class="row">
      <div class="grow">
        <p class="muted">{say('welcome.offline')}</p>
        <OutdatedNote />
      </div>
      <select
        aria-label={say('menu.language')}
        value={app.language}
        onchange={({ currentTarget }) => chooseLanguage(currentTarget.value as Language).catch(app.report)}
      >
        {#each LANGUAGES as language (language)}<option value={language} lang={language}>
            {languageName(language)}
          </option>{/each}
      </select>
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
    width: 880px;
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

  .starts {
    grid-template-columns: repeat(3, minmax(0, 1fr));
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
