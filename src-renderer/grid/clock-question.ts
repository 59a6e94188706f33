/**
 * Asks whether a typed 08:30 is a time of day. Until the user says so, it counts as a time after the start.
 * The question does not block typing.
 */
import { quoted, say } from '@shared/messages/say';
import { looksLikeTimeOfDay } from '@shared/values/read-clock';
import { app, type Message } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { textAt } from './cells';
import { keyOfClockCell, Writer, type BareTime } from './writing';

/**
 * The bare times typed so far. `held` is the cell's text just afterwards, so that a cell which has changed
 * since is left alone.
 */
let typed: (BareTime & { readonly held: string })[] = [];
let question: Message | null = null;
let isDeclined = false;

doc.watch((scope) => {
  if (scope === 'values') return;
  typed = [];
  if (app.message === question) app.message = null;
  if (scope === 'all') isDeclined = false;
});

/** Call this function after the writer's edits have been applied. */
export function askAboutTimesOfDay({ bareTimes }: Writer): void {
  if (isDeclined) return;
  typed = typed.concat(bareTimes.map((time) => ({ ...time, held: textAt(doc.problem, time.cell) })));
  const doubtful = bareTimes.find(({ text }) => looksLikeTimeOfDay(text));
  if (!doubtful) return;
  question = {
    text: say('clock.ask.typed', { text: quoted(doubtful.text) }),
    isWarning: true,
    answers: [
      { label: say('clock.ask.timesOfDay'), choose: readByClock },
      { label: say('clock.ask.afterStart'), choose: () => (isDeclined = true) },
    ],
  };
  app.message = question;
}

function readByClock(): void {
  const { problem } = doc;
  const latest = new Map(typed.map((time) => [keyOfClockCell(time.cell), time]));
  const writer = new Writer(problem);
  for (const { cell, text, held } of latest.values())
    if (textAt(problem, cell) === held) writer.writeByClock(cell, text);
  typed = [];
  doc.change(writer.edits());
}
