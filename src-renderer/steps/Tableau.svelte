<!-- One step of a walkthrough as a transportation tableau, with the cycle along which loads shift drawn over it. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { isForbidden, type WalkthroughFrame, type Walkthrough } from '@shared/plan/walkthrough';
  import { showNumber } from '@shared/values/shown-numbers';

  const { walkthrough, frame }: { walkthrough: Walkthrough; frame: WalkthroughFrame } = $props();
  const NAME_WIDTH = 130;
  const HEADING = 28;
  let availableWidth = $state(0);
  let availableHeight = $state(0);

  const { suppliers, consumers } = $derived(walkthrough.names);
  const width = $derived(
    Math.floor(Math.max(62, Math.min(130, (availableWidth - NAME_WIDTH - 16) / consumers.length))),
  );
  const height = $derived(
    Math.floor(Math.max(38, Math.min(72, (availableHeight - HEADING - 16) / suppliers.length))),
  );
  const corners = $derived(
    (frame.shift?.cycle ?? []).map(({ from, to, sign }) => ({
      cell: from * consumers.length + to,
      sign,
      x: NAME_WIDTH + (to + 1) * width - 15,
      y: HEADING + (from + 0.5) * height,
    })),
  );

  function notes(cell: number, isMain: boolean): string {
    const sign = corners.find((corner) => corner.cell === cell)?.sign;
    return [
      isMain && say('steps.cell.main'),
      isForbidden(walkthrough, frame, cell) && say('steps.cell.forbidden'),
      sign && say(sign > 0 ? 'steps.cell.gains' : 'steps.cell.loses'),
    ]
      .filter(Boolean)
      .join(say('list.separator'));
  }

  function keepInView(cell: HTMLElement): void {
    if (frame.shift) cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class="room"
  role="group"
  aria-label={say('steps.table')}
  tabindex="0"
  bind:offsetWidth={availableWidth}
  bind:offsetHeight={availableHeight}
>
  <div class="sheet">
    <table style:width="{NAME_WIDTH + consumers.length * width}px">
      <thead>
        <tr style:height="{HEADING}px">
          <td class="corner" style:width="{NAME_WIDTH}px"></td>
          {#each consumers as name, to (to)}<th scope="col" class="clip" title={name}>{name}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each suppliers as name, from (from)}
          <tr style:height="{height}px">
            <th scope="row" class="clip" title={name}>{name}</th>
            {#each consumers.keys() as to (to)}
              {@const cell = from * consumers.length + to}
              {@const isMain = frame.mainCell?.from === from && frame.mainCell.to === to}
              <td
                class={{
                  main: isMain,
                  forbidden: isForbidden(walkthrough, frame, cell),
                  loaded: frame.loads[cell] > 0,
                }}
                {@attach corners[0]?.cell === cell && keepInView}
              >
                <small class="muted">{walkthrough.timeText(cell)}</small>
                {#if frame.loads[cell] > 0}<b>
                    <span class="unseen">{say('steps.cell.load')}</span>
                    {showNumber(frame.loads[cell])}
                  </b>{/if}
                <span class="unseen">{notes(cell, isMain)}</span>
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    <svg aria-hidden="true" data-testid="cycle">
      <polygon points={corners.map(({ x, y }) => `${x},${y}`).join(' ')} />
      {#each corners as { cell, sign, x, y } (cell)}
        <g class={{ loses: sign < 0 }} transform="translate({x} {y})">
          <circle r="9" />
          <path d={sign > 0 ? 'M-5 0h10M0-5v10' : 'M-5 0h10'} />
        </g>
      {/each}
    </svg>
  </div>
</div>

<style>
  .room {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }

  .sheet {
    position: relative;
    margin: 0 auto auto;
  }

  table {
    border-spacing: 0;
    table-layout: fixed;
  }

  th {
    padding: 0 8px;
    font-size: 12px;
    text-align: left;
  }

  td {
    position: relative;
    padding: 0;
  }

  th,
  td {
    border: solid var(--strong-line);
    border-width: 0 1px 1px 0;
  }

  small,
  b {
    position: absolute;
    left: 7px;
    line-height: 1.2;
    white-space: nowrap;
  }

  small {
    top: 4px;
    font-size: 11.5px;
  }

  b {
    bottom: 3px;
    color: var(--accent);
    font-size: 15px;
  }

  .loaded {
    background: var(--tint);
  }

  .forbidden {
    background: repeating-linear-gradient(135deg, var(--hover) 0 6px, var(--strong-line) 6px 7px);
  }

  .main {
    box-shadow: inset 0 0 0 3px var(--accent);
  }

  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    fill: var(--surface);
    stroke: var(--text);
    stroke-width: 1.75;
    pointer-events: none;
  }

  polygon {
    fill: none;
  }

  .loses circle {
    fill: var(--text);
  }

  .loses path {
    stroke: var(--surface);
  }
</style>
