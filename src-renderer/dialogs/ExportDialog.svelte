<script lang="ts">
  import type { ExportOptions, Format } from '@shared/export-options';
  import { placeName } from '@shared/problem/problem';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { exporting } from './exporting.svelte';

  interface Kind {
    content: ExportOptions['content'];
    name: string;
    about: string;
    formats: Format[];
    isPossible: boolean;
  }

  const FORMAT_NAMES: Record<Format, string> = { pdf: 'PDF', xlsx: 'Excel workbook', csv: 'CSV' };
  const CSV_STYLES = {
    'comma .': 'Commas, and 1.5',
    'semicolon ,': 'Semicolons, and 1,5',
    'semicolon .': 'Semicolons, and 1.5',
    'tab .': 'Tabs, and 1.5',
    'tab ,': 'Tabs, and 1,5',
  };

  const { printing }: { printing: boolean } = $props();
  const shipments = $derived(planning.current?.plan.shipments ?? []);
  const kinds = $derived(
    (
      [
        {
          content: 'plan',
          name: 'The plan',
          about: 'Its time, proof and shipments',
          formats: ['pdf', 'xlsx', 'csv'],
          isPossible: shipments.length > 0,
        },
        {
          content: 'suppliers',
          name: 'Loading sheets',
          about: 'A page for each supplier',
          formats: ['pdf'],
          isPossible: shipments.length > 0,
        },
        {
          content: 'consumers',
          name: 'Receiving sheets',
          about: 'A page for each consumer',
          formats: ['pdf'],
          isPossible: shipments.length > 0,
        },
        {
          content: 'problem',
          name: 'The table alone',
          about: 'Names, quantities and times',
          formats: ['xlsx', 'csv'],
          isPossible: doc.isOpen,
        },
        {
          content: 'template',
          name: 'A blank template',
          about: 'To fill in and open here',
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
  let supplier = $state('all');

  function onsubmit(): void {
    const choice = {
      content: kind.content,
      format,
      supplier: kind.content === 'suppliers' && supplier !== 'all' ? Number(supplier) : undefined,
    };
    (printing ? exporting.print(choice) : exporting.write(choice)).catch(app.report);
    app.dialog = null;
  }
</script>

<Dialog title={printing ? 'Print' : 'Export'} {onsubmit}>
  <div role="radiogroup" aria-label="What to {printing ? 'print' : 'export'}">
    {#each kinds as { content, name, about, isPossible } (content)}
      <label class={['row kind', { muted: !isPossible }]}>
        <input
          type="radio"
          name="content"
          disabled={!isPossible}
          checked={kind.content === content}
          data-first={kind.content === content || undefined}
          onchange={() => exporting.choose({ content })}
        />
        <b class="grow">{name}</b>
        <span class="muted">{about}</span>
      </label>
    {/each}
  </div>
  <div class="form">
    {#if !printing}
      <Choice
        label="Format"
        value={format}
        options={kind.formats.map((each) => [each, FORMAT_NAMES[each]] as const)}
        onchange={(chosen) => exporting.choose({ format: chosen })}
      />
    {/if}
    {#if kind.content === 'suppliers'}
      <Choice
        label="Supplier"
        value={supplier}
        options={[['all', 'All that ship'], ...senders]}
        onchange={(chosen) => (supplier = chosen)}
      />
    {/if}
    {#if format === 'pdf'}
      <Choice
        label="Paper"
        value={options.paper}
        options={{ a4: 'A4', letter: 'Letter' }}
        onchange={(paper) => exporting.choose({ paper })}
      />
      <Choice
        label="Orientation"
        value={options.orientation}
        options={{ portrait: 'Portrait', landscape: 'Landscape' }}
        onchange={(orientation) => exporting.choose({ orientation })}
      />
    {:else if format === 'csv'}
      <Choice
        label="Style"
        value={`${options.separator} ${options.decimal}`}
        options={Object.entries(CSV_STYLES)}
        onchange={(style) =>
          exporting.choose({
            separator: style.split(' ')[0],
            decimal: style.split(' ')[1],
          } as Partial<ExportOptions>)}
      />
    {/if}
  </div>

  {#snippet footer()}
    <button type="button" onclick={() => (app.dialog = null)}>Cancel</button>
    <button class="primary">{printing ? 'Preview' : 'Export'}</button>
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
