/** The user's last change to the schedule and what it cost, which are shown until the document changes again. */
import type { Language } from '@shared/messages/languages';
import type { Days } from '@shared/own-schedule/addresses';
import { sayCost } from '@shared/own-schedule/wording';
import type { Edit } from '@shared/problem/edits';
import { app } from './app.svelte';
import { doc } from './document.svelte';
import { planning } from './planning.svelte';

class LastChange {
  private made = $state.raw<{
    version: number;
    said: string;
    language: Language;
    before: Days | null;
  } | null>(null);
  private readonly standing = $derived(
    this.made?.version === doc.version && this.made.language === app.language ? this.made : null,
  );

  readonly said: string = $derived(this.standing?.said ?? '');
  /** Empty until the search that the change started has ended, so that a screen reader hears one figure. */
  readonly cost: string = $derived.by(() => {
    const { days, answer, halted } = planning;
    const isSettled = !planning.isCurrent || answer?.schedule?.isFinal || halted.includes('improve');
    return this.standing?.before && days && isSettled ? sayCost(doc.problem, this.standing.before, days) : '';
  });

  make(edits: readonly Edit[], said: string, { hasCost = true } = {}): void {
    const before = hasCost ? planning.days : null;
    doc.change(edits);
    this.made = { version: doc.version, said, language: app.language, before };
  }
}

export const lastChange = new LastChange();
