<!--
  The form in which the user overrides the importer's guesses, such as the sheet, the range and the decimal
  mark.
-->
<script lang="ts">
  import { ENCODINGS, SEPARATORS } from '@shared/import/overrides';
  import type { Preview } from '@shared/import/preview';
  import { say } from '@shared/messages/say';
  import { TIME_UNITS } from '@shared/problem/problem';
  import { hasSeveralProducts } from '@shared/problem/products';
  import { namesOf } from '@shared/update/matching';
  import Choice from '../controls/Choice.svelte';
  import { doc } from '../state/document.svelte';
  import { importing } from './importing.svelte';

  const EXAMPLE_RANGE = 'B3:G12';
  const READINGS = ['asWritten', 'timesOfDay', 'afterStart'] as const;
  const TIMES_OF_DAY = { asWritten: undefined, timesOfDay: true, afterStart: false };

  const { preview, isMatrix }: { preview: Preview; isMatrix: boolean } = $props();
  const { guessed, sheets } = $derived(preview);
  const { overrides } = $derived(importing);
  const asOptions = <T extends string>(
    values: readonly T[],
    nameOf = (value: T): string => value,
  ): [T, string][] => values.map((value) => [value, nameOf(value)]);
  const guessedUnit = $derived(TIME_UNITS.find((unit) => unit === guessed.timeFormat));
  function setSpeed(text: string): void {
    const speed = Number(text.replace(',', '.'));
    importing.override({ speed: speed > 0 && speed < Infinity ? speed : undefined });
  }
  const setRange = (text: string): void => importing.override({ range: text.trim() || undefined });
</script>

<div>
  <h3 class="section-title">{say('import.settings.title')}</h3>
  <div class={['form', { underFields: !isMatrix }]}>
    {#if isMatrix && sheets.length > 1}
      <Choice
        label={say('import.settings.sheet')}
        value={overrides.sheet ?? sheets[guessed.sheet].name}
        options={asOptions([...new Set(sheets.map(({ name }) => name))])}
        onchange={(sheet) => importing.override({ sheet, range: undefined })}
      />
    {/if}
    {#if isMatrix}<label>
        <span>{say('import.settings.range')}</span>
        <input
          value={overrides.range ?? guessed.range ?? ''}
          placeholder={EXAMPLE_RANGE}
          onchange={({ currentTarget }) => setRange(currentTarget.value)}
          onkeydown={(event) => {
            // Enter previews the new range. Submitting the dialog would import the old range.
            if (event.key !== 'Enter') return;
            event.preventDefault();
            setRange(event.currentTarget.value);
          }}
        />
      </label>{/if}
    {#if importing.purpose && hasSeveralProducts(doc.problem)}
      <Choice
        label={say('update.productSetting')}
        value={overrides.ofProduct ?? ''}
        options={[['', say('update.productAsWritten')], ...asOptions(namesOf(doc.problem, 'products'))]}
        onchange={(product) => importing.override({ ofProduct: product || undefined })}
      />
    {/if}
    {#if isMatrix && guessed.rows}
      <Choice
        label={say('import.settings.rows')}
        value={guessed.rows}
        options={{ suppliers: say('import.settings.suppliers'), consumers: say('import.settings.consumers') }}
        onchange={(rows) => importing.override({ rows })}
      />
    {/if}
    <Choice
      label={say('import.settings.timeUnit')}
      value={overrides.timeUnit ?? guessedUnit ?? ''}
      options={[
        [
          '',
          guessed.timeFormat === 'plain' ? say('import.settings.noUnit') : say('import.settings.asWritten'),
        ],
        ...asOptions(TIME_UNITS, (unit) => say(`import.unit.${unit}`)),
      ]}
      onchange={(unit) => importing.override({ timeUnit: unit || undefined })}
    />
    {#if guessed.takesSpeed && !importing.purpose && !importing.comesWithMap}
      <label>
        <span>{say('import.settings.speed')}</span>
        <input inputmode="decimal" oninput={({ currentTarget }) => setSpeed(currentTarget.value)} />
      </label>
    {/if}
    {#if guessed.hasReadyOrDue}
      <Choice
        label={say('clock.setting')}
        value={READINGS.find((reading) => TIMES_OF_DAY[reading] === overrides.timesOfDay) ?? 'asWritten'}
        options={asOptions(READINGS, (reading) => say(`clock.setting.${reading}`))}
        onchange={(reading) => importing.override({ timesOfDay: TIMES_OF_DAY[reading] })}
      />
    {/if}
    <Choice
      label={say('import.settings.decimals')}
      value={overrides.decimal ?? guessed.decimal}
      options={{ '.': say('import.settings.point'), ',': say('import.settings.comma') }}
      onchange={(decimal) => importing.override({ decimal })}
    />
    {#if guessed.encoding && guessed.separator}
      <Choice
        label={say('import.settings.separator')}
        value={overrides.separator ?? guessed.separator}
        options={asOptions(SEPARATORS, (separator) => say(`import.separator.${separator}`))}
        onchange={(separator) => importing.override({ separator })}
      />
      <Choice
        label={say('import.settings.encoding')}
        value={overrides.encoding ?? guessed.encoding}
        options={asOptions(ENCODINGS)}
        onchange={(encoding) => importing.override({ encoding })}
      />
    {/if}
  </div>
  {#if isMatrix}<p class="muted">{say('import.settings.hint')}</p>{/if}
  {#if overrides.absent}<p class="muted">
      {say('import.settings.absent', { texts: overrides.absent.join(say('list.separator')) })}
    </p>{/if}
  {#if Object.keys(overrides).length > 0}
    <button
      type="button"
      onclick={() =>
        importing.override(Object.fromEntries(Object.keys(overrides).map((key) => [key, undefined])))}
    >
      {say('import.settings.reset')}
    </button>
  {/if}
</div>

<style>
  .form {
    margin: 8px 0 12px;
  }

  .underFields {
    grid-template-columns: minmax(114px, max-content) minmax(160px, max-content);
    row-gap: 4px;
  }

  .underFields input {
    width: 0;
    min-width: 100%;
  }

  p {
    margin-bottom: 10px;
    font-size: 12px;
  }
</style>
