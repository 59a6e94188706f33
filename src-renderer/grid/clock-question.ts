/** A bare 08:30 is a time after the start until the user says that it is one of day. Typing goes on meanwhile. */
import { quoted, say } from '@shared/messages/say';
import { looksLikeTimeOfDay } from '@shared/values/read-clock';
import { app, type Message } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { textAt } from './cells';
import { Writer, type BareTime } from './writing';

/** Each with what its cell then held, so that one which has changed since is left alone. */
let typed: (BareTime & { readonly held: string })[] = [];
let question: Message | null = null;
let isDeclined = false;

doc.watch((extent) => {
  if (extent === 'values') return;
  typed = [];
  if (app.message === question) app.message = null;
  if (extent === 'all') isDeclined = false;
});

/** Call it once the writer's edits are made. */
export function askAboutTimesOfDay({ bareTimes }: Writer): void {
  if (isDeclined) return;
  typed = typed.concat(bareTimes.map((time) => ({ ...time, held: textAt(doc.problem, time.cell) })));
  const doubtful = bareTimes.find(({ text }) => looksLikeTimeOfDay(text));
  if (!doubtful) return;
  app.message = question = {
    text: say('clock.ask.typed', { text: quoted(doubtful.text) }),
    isWarning: true,
    answers: [
      { label: say('clock.ask.timesOfDay'), choose: readByClock },
      { label: say('clock.ask.afterStart'), choose: () => (isDeclined = true) },
    ],
  };
}

function readByClock(): void {
  const { problem } = doc;
  const latest = new Map(typed.map((time) => [`${time.cell.field} ${time.cell.index}`, time]));
  const writer = new Writer(problem);
  for (const { cell, text, held } of latest.values())
    if (textAt(problem, cell) === held) writer.writeByClock(cell, text);
  typed = [];
  doc.change(writer.edits());
}
