<!--
  The head of a row or column in the preview. A matrix's rows and columns can have any role. A list's columns can
  have its kind's fields, and its rows can only be skipped.
-->
<script lang="ts">
  import { columnName } from '@shared/import/addresses';
  import { LINE_ROLES, type Role } from '@shared/import/overrides';
  import type { PreviewTable } from '@shared/import/preview';
  import { say } from '@shared/messages/say';
  import { isSide } from '@shared/problem/fields';
  import { importing } from './importing.svelte';
  import { isList } from './list-answers';
  import RolePicker from './RolePicker.svelte';

  interface Props {
    /** The name of the sheet. */
    sheet: string;
    table: PreviewTable | undefined;
    axis: 'row' | 'column';
    position: number;
    found: Role | null;
    /** Whether the row holds something that is read. A heading or an empty row has nothing to skip. */
    isRead?: boolean;
  }

  const { sheet, table, axis, position, found, isRead = false }: Props = $props();
  const { overrides, purpose } = $derived(importing);
  const line = $derived(axis === 'row' ? String(position + 1) : columnName(position));
  const label = $derived(say(`import.preview.${axis}`, { line }));
  const chosen = $derived(overrides.roles?.find((each) => each.sheet === sheet && each.line === line)?.role);
  const list = $derived(table && isList(table) ? table : undefined);
  const column = $derived(list?.columns.find((each) => each.position === position));
  const lineRoles = $derived(
    LINE_ROLES.filter((role) =>
      purpose === 'current'
        ? isSide(role) || role === 'goods' || role === 'current' || role === 'skip'
        : role !== 'current',
    ),
  );
</script>

{#if list && axis === 'row' && (isRead || chosen === 'skip')}
  <label class="muted">
    {line}
    <input
      type="checkbox"
      aria-label={say('import.preview.readRow', { line })}
      checked={chosen !== 'skip'}
      onchange={({ currentTarget }) =>
        importing.setRole(sheet, line, currentTarget.checked ? undefined : 'skip')}
    />
  </label>
{:else}
  <span class={['muted', { besideTicks: list && axis === 'row' }]}>{line}</span>
  {#if list && column && axis === 'column'}
    {@const answers = (overrides.columns ?? []).filter(
      (each) => each.sheet === list.name && each.heading === column.heading,
    )}
    <RolePicker
      {label}
      kind={list.kind}
      roles={[...list.fields.map(({ role }) => role), 'skip' as const]}
      found={column.role}
      chosen={answers.length > 0 ? (column.role ?? 'skip') : undefined}
      onchange={(role) => importing.setRoleOfColumn(list, column.heading, role)}
    />
  {:else if !table || table.kind === 'table'}
    <RolePicker
      {label}
      kind="table"
      roles={lineRoles}
      {found}
      {chosen}
      onchange={(role) => importing.setRole(sheet, line, role)}
    />
  {/if}
{/if}

<style>
  label {
    display: inline-flex;
    gap: 5px;
    align-items: center;
  }

  input {
    margin: 0 6px 0 0;
    accent-color: var(--strong-line);
  }

  span:only-child {
    padding-right: 6px;
  }

  span.besideTicks {
    padding-right: 24px;
  }
</style>
