/**
 * The state of an update while it is previewed: what the file states, what the user has decided, and the
 * changes that would result.
 */
import { settingsEdit } from '@shared/problem/edits';
import { writtenKey } from '@shared/problem/names';
import type { Unlisted } from '@shared/problem/update-memory';
import { isSettled, layOver, type UpdateResult } from '@shared/update/lay-over';
import { memoryAfter } from '@shared/update/remember';
import {
  NAMED,
  NO_DECISIONS,
  type Decisions,
  type Named,
  type Treatment,
  type UpdatePreview,
} from '@shared/update/update';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';

class Updating {
  private read = $state.raw<UpdatePreview | null>(null);
  decisions = $state.raw<Decisions>(NO_DECISIONS);
  /** The result of applying the update, or null while the file has a fault or an open question. */
  readonly outcome: UpdateResult | null = $derived(
    this.read?.update ? layOver(doc.problem, this.read.update, this.decisions) : null,
  );

  get isReady(): boolean {
    return this.outcome !== null && isSettled(this.outcome);
  }

  get undecided(): { kind: Named; name: string }[] {
    return NAMED.flatMap((kind) =>
      (this.outcome?.matches[kind] ?? [])
        .filter(({ treatment }) => treatment === null)
        .map(({ name }) => ({ kind, name })),
    );
  }

  /** Takes a new preview. The user's decisions still hold when the same file is read in another way. */
  show(read: UpdatePreview | null): void {
    if (!read || !this.read)
      this.decisions = { ...NO_DECISIONS, unlisted: read?.form.unlisted ?? NO_DECISIONS.unlisted };
    this.read = read;
  }

  decide(written: readonly { kind: Named; name: string }[], treatment: Treatment): void {
    const decided = (kind: Named): Decisions['names'][Named] => {
      const added = written
        .filter((each) => each.kind === kind)
        .map(({ name }) => [writtenKey(name), treatment] as const);
      return new Map([...this.decisions.names[kind], ...added]);
    };
    const names = {
      products: decided('products'),
      suppliers: decided('suppliers'),
      consumers: decided('consumers'),
    };
    this.decisions = { ...this.decisions, names };
  }

  setUnlisted(unlisted: Unlisted): void {
    this.decisions = { ...this.decisions, unlisted };
  }

  /** Applies the update as a single change, so that one undo takes it back. */
  apply(): void {
    const { read, outcome } = this;
    if (!read?.update || !outcome) return;
    const { problem } = doc;
    const updates = memoryAfter(problem, outcome, { ...read.form, unlisted: this.decisions.unlisted });
    const hasLoads = [read.update, ...read.update.products].some(({ stated }) =>
      stated.current?.values.some((load) => load > 0),
    );
    const revise = read.update.purpose === 'current' ? hasLoads : problem.settings.revise;
    const changesSettings = updates !== problem.settings.updates || revise !== problem.settings.revise;
    const before = planning.current?.result.completionTime ?? null;
    doc.change([...outcome.edits, ...(changesSettings ? [settingsEdit(problem, { updates, revise })] : [])]);
    if (read.update.purpose === 'update' && before !== null)
      planning.beforeUpdate = { completionTime: before, version: doc.version };
  }
}

export const updating = new Updating();
