<!-- The dialog for exporting and for printing: which report, in which format, and on what paper. -->
<script lang="ts">
  import type { CsvOptions, ExportOptions, Format } from '@shared/export-options';
  import { say } from '@shared/messages/say';
  import { placeName } from '@shared/problem/names';
  import { formatNumber } from '@shared/values/numbers';
  import { languageName, LANGUAGES } from '@shared/messages/languages';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';
  import { exporting } from './exporting.svelte';

  interface Kind {
    content: Exclude<ExportOptions['content'], 'steps'>;
    formats: Format[];
    isPossible: boolean;
  }

  const CSV_STYLES: CsvOptions[] = [
    { separator: 'comma', decimal: '.' },
    { separator: 'semicolon', decimal: ',' },
    { separator: 'semicolon', decimal: '.' },
    { separator: 'tab', decimal: '.' },
    { separator: 'tab', decimal: ',' },
  ];
  const styleId = ({ separator, decimal }: CsvOptions): string => `${separator} ${decimal}`;
  const styleName = ({ separator, decimal }: CsvOptions): string =>
    say('export.style.example', { separator, number: formatNumber(1.5, decimal) });

  const { printing }: { printing: boolean } = $props();
  const shipments = $derived(planning.current?.result.shipments ?? []);
  const schedule = $derived(planning.current?.schedule);
  const mapFormats: Format[] = $derived(
    !view.tabs.includes('map') ? [] : schedule ? ['geojson', 'gpx'] : ['geojson'],
  );
  const kinds = $derived(
    (
      [
        {
          content: 'plan',
          formats: ['pdf', 'xlsx', 'csv', ...mapFormats],
          isPossible: shipments.length > 0,
        },
        ...(schedule
          ? [{ content: 'drivers', formats: ['pdf'], isPossible: shipments.length > 0 } satisfies Kind]
          : []),
        {
          content: 'suppliers',
          formats: ['pdf'],
          isPossible: shipments.length > 0,
        },
        {
          content: 'consumers',
          formats: ['pdf'],
          isPossible: shipments.length > 0,
        },
        {
          content: 'problem',
          formats: ['xlsx', 'csv'],
          isPossible: doc.isOpen,
        },
        {
          content: 'template',
          formats: ['xlsx', 'csv'],
          isPossible: true,
        },
        {
          content: 'placesTemplate',
          formats: ['xlsx', 'csv'],
          isPossible: true,
        },
      ] satisfies Kind[] as Kind[]
    ).filter(({ formats }) => !printing || formats.includes('pdf')),
  );
  const { options } = $derived(exporting);
  const kind = $derived(
    kinds.find((each) => each.isPossible && each.content === options.content) ??
      kinds.find((each) => each.isPossible) ??
      kinds[0],
  );
  const format = $derived(
    printing ? 'pdf' : kind.formats.includes(options.format) ? options.format : kind.formats[0],
  );
  const senders = $derived(
    [...new Set(shipments.map(({ from }) => from))].map((from): [string, string] => [
      String(from),
      placeName(doc.problem, 'suppliers', from),
    ]),
  );
  const isBySupplier = $derived(kind.content === 'suppliers' || kind.content === 'drivers');
  let supplier = $state('all');
  let files = $state<'one' | 'each'>('one');

  function onsubmit(): void {
    const choice = {
      content: kind.content,
      format,
      supplier: isBySupplier && supplier !== 'all' ? Number(supplier) : undefined,
    };
    const isByVehicle = format === 'gpx' && files === 'each';
    (printing ? exporting.print(choice) : exporting.write(choice, { isByVehicle })).catch(app.report);
    app.dialog = null;
  }
</script>

<Dialog title={say('export.title', { printing })} {onsubmit}>
  <div role="radiogroup" aria-label={say('export.what', { printing })}>
    {#each kinds as { content, isPossible } (content)}
      <label class={['row kind', { muted: !isPossible }]}>
        <input
          type="radio"
          name="content"
          disabled={!isPossible}
          checked={kind.content === content}
          data-first={kind.content === content || undefined}
          onchange={() => exporting.choose({ content })}
        />
        <b class="grow">{say(`export.name.${content === 'plan' && schedule ? 'schedule' : content}`)}</b>
        <span class="muted">{say(`export.about.${content}`)}</span>
      </label>
    {/each}
  </div>
  {#if schedule && !schedule.isFinal && !planning.halted.includes('improve')}<p class="muted">
      {say('export.afterSearch')}
    </p>{/if}
  <div class="form">
    {#if !printing}
      <Choice
        label={say('export.format')}
        value={format}
        options={kind.formats.map((each) => [each, say(`export.format.${each}`)] as const)}
        onchange={(chosen) => exporting.choose({ format: chosen })}
      />
    {/if}
    {#if isBySupplier}
      <Choice
        label={say('export.supplier')}
        value={supplier}
        options={[['all', say('export.allSuppliers')], ...senders]}
        onchange={(chosen) => (supplier = chosen)}
      />
    {/if}
    {#if format === 'pdf' || (format === 'xlsx' && kind.content !== 'problem')}
      <Choice
        label={say('export.language')}
        value={options.language ?? app.language}
        options={LANGUAGES.map((language) => [language, languageName(language)] as const)}
        onchange={(language) => exporting.choose({ language })}
      />
    {/if}
    {#if format === 'pdf'}
      <Choice
        label={say('export.paper')}
        value={options.paper}
        options={{ a4: say('export.paper.a4'), letter: say('export.paper.letter') }}
        onchange={(paper) => exporting.choose({ paper })}
      />
      <Choice
        label={say('export.orientation')}
        value={options.orientation}
        options={{
          portrait: say('export.orientation.portrait'),
          landscape: say('export.orientation.landscape'),
        }}
        onchange={(orientation) => exporting.choose({ orientation })}
      />
    {:else if format === 'gpx'}
      <Choice
        label={say('export.files')}
        value={files}
        options={{ one: say('export.files.one'), each: say('export.files.each') }}
        onchange={(chosen) => (files = chosen)}
      />
    {:else if format === 'csv'}
      <Choice
        label={say('export.style')}
        value={styleId(options)}
        options={CSV_STYLES.map((style) => [styleId(style), styleName(style)] as const)}
        onchange={(id) => exporting.choose(CSV_STYLES.find((style) => styleId(style) === id) ?? {})}
      />
    {/if}
  </div>

  {#snippet footer()}
    <button type="button" onclick={() => (app.dialog = null)}>{say('export.cancel')}</button>
    <button class="primary">{say('export.submit', { printing })}</button>
  {/snippet}
</Dialog>

<style>
  .kind {
    height: 30px;
  }

  input {
    margin: 0;
  }

  b {
    font-weight: 600;
  }

  .form {
    grid-template-columns: 90px minmax(0, 1fr);
    align-content: start;
    min-height: 142px;
  }
</style>
