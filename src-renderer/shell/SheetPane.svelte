<script lang="ts">
  import { cellMenu } from '../commands/cell-menu';
  import { importPasted } from '../commands/files';
  import { popUpMenu } from '../commands/run';
  import Grid from '../grid/Grid.svelte';
  import { app } from '../state/app.svelte';
  import { planning } from '../state/planning.svelte';
  import TableBar from './TableBar.svelte';
</script>

<TableBar />
<Grid
  isStale={planning.looksStale}
  onmenu={(x, y) => popUpMenu(cellMenu(), x, y)}
  onimport={(text) => importPasted(text).catch(app.report)}
/>
