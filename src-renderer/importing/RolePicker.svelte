<!-- The drop-down list at the head of a row or column, which shows the importer's guess until the user chooses a role. -->
<script lang="ts" generics="Choosable extends Role">
  import type { Role, TableKind } from '@shared/import/overrides';
  import { say } from '@shared/messages/say';
  import { textWidth } from '../grid/text-width';
  import { roleName } from './list-words';

  interface Props {
    label: string;
    kind: TableKind;
    roles: readonly Choosable[];
    found: Role | null;
    chosen: Role | undefined;
    onchange: (role: Choosable | undefined) => void;
  }

  /** The width of a drop-down list's arrow, in pixels. */
  const ARROW_WIDTH = 14;

  const { label, kind, roles, found, chosen, onchange }: Props = $props();
  const guess = $derived(chosen ? say('import.preview.guess') : found ? roleName(found, kind) : '');
</script>

<select
  class={{ chosen }}
  style:width="{textWidth(chosen ? roleName(chosen, kind) : guess) + ARROW_WIDTH}px"
  aria-label={label}
  value={chosen ?? ''}
  onchange={({ currentTarget }) => onchange(roles.find((role) => role === currentTarget.value))}
>
  <option value="">{guess}</option>
  {#each roles as role (role)}<option value={role}>{roleName(role, kind)}</option>{/each}
</select>

<style>
  select {
    min-width: 88px;
    height: 22px;
    padding: 0;
    border: 0;
    background: var(--chrome);
    font-size: 11.5px;
  }

  .chosen {
    color: var(--accent);
    font-weight: 700;
  }
</style>
