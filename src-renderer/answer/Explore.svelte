<!-- The buttons at the foot of the answer panel, which open the charts, the steps and the options. -->
<script lang="ts">
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import { CURRENT_PLAN_MENU } from '@shared/menus';
  import { say } from '@shared/messages/say';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
</script>

<nav aria-label={say('answer.more')}>
  <CommandButton id="arrivals" />
  <CommandButton id="tradeoff" />
  <CommandButton id="steps" />
  <MenuButton text={say('answer.currentMenu')} entries={CURRENT_PLAN_MENU} />
  <CommandButton id="options" icon={Sliders} />
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 2px;
    padding: 4px 9px;
    border-top: 1px solid var(--line);
    background: var(--chrome);
  }
</style>
