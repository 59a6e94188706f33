/** Leads the keyboard from one open question to the next, then to any remedy, and then to the main button. */
import { tick } from 'svelte';
import { importing } from './importing.svelte';
import { lacksColumn } from './list-answers';

export async function focusNextQuestion(form: HTMLFormElement | null): Promise<void> {
  await importing.settled();
  const { preview, shownTable } = importing;
  const waiting = shownTable && lacksColumn(shownTable) ? shownTable : preview?.tables.find(lacksColumn);
  if (waiting) importing.show(waiting);
  await tick();
  // The user may pass over a question, if the rest can be typed in later.
  ['input.unanswered', 'select.missing', '.fault .remedy', '.primary']
    .map((selector) => form?.querySelector<HTMLElement>(selector))
    .find((control) => control && control !== document.activeElement)
    ?.focus();
}

/** By itself, Enter would open a drop-down list again, or do nothing. */
export function moveOnAtEnter(
  event: KeyboardEvent & { currentTarget: HTMLSelectElement | HTMLInputElement },
): void {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  void focusNextQuestion(event.currentTarget.form);
}
