<!-- A button that opens a native pop-up menu. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { MenuEntry } from '@shared/menus';
  import { popUpMenu } from '../commands/run';

  const {
    text,
    entries,
    quiet = true,
  }: { text: string; entries: readonly MenuEntry[]; quiet?: boolean } = $props();

  function open({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    popUpMenu(entries, left, bottom);
  }
</script>

<button class={{ quiet }} aria-haspopup="menu" onmousedown={(event) => event.preventDefault()} onclick={open}>
  {text}<ChevronDown size={14} />
</button>
