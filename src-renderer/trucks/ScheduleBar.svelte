<!-- The commands over the chart. -->
<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { DAY_MENU, STOP_MENU } from '@shared/menus';
  import { say } from '@shared/messages/say';
  import { sayMoment } from '@shared/own-schedule/wording';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import { doc } from '../state/document.svelte';

  const now = $derived(doc.problem.schedule?.now);
</script>

<CommandButton id="editTrucks" icon={Pencil} />
<CommandButton
  id="setNow"
  icon={Clock}
  text={now === undefined ? undefined : say('day.now.line', { time: sayMoment(doc.problem, now) })}
/>
<MenuButton text={say('day.menu.stop')} entries={STOP_MENU} />
<MenuButton text={say('day.menu.day')} entries={DAY_MENU} />
