/**
 * The cell editor. One text area holds the focus all the time, unseen until it has text, so no keystroke
 * can fall between opening an editor and typing in it, and input methods have somewhere to compose.
 */
import { markOfTyped } from '@shared/values/arithmetic';
import { decimalMarkOf } from '@shared/values/numbers';
import { quoted, say } from '@shared/messages/say';
import { tick } from 'svelte';
import { app } from '../state/app.svelte';
import { planner } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { holdsText, textAt } from './cells';
import { askAboutTimesOfDay } from './clock-question';
import { cursor } from './cursor.svelte';
import { explainReadOnly } from './range-edits';
import { forEachCell } from './sheet';
import { Writer } from './writing';

/** Text that is still being typed goes to the recovery log, as a draft, after this long. */
const DRAFT_MS = 500;

class Editor {
  /** When `replacing`, arrow keys leave the cell. When `amending`, they move the caret. */
  mode = $state<'replacing' | 'amending' | null>(null);
  element: HTMLTextAreaElement | null = null;
  private draftTimer?: ReturnType<typeof setTimeout>;
  private hasDraft = false;

  constructor() {
    doc.watch((scope) => {
      if (scope === 'all') void tick().then(() => this.focus());
    });
  }

  focus(): void {
    this.element?.focus({ preventScroll: true });
  }

  amend(): void {
    const { cell } = cursor;
    if (!cell) return explainReadOnly();
    if (!this.element) return;
    if (!this.mode) this.element.value = textAt(doc.problem, cell);
    this.open('amending');
  }

  /** Handles typing in the text area, which opens the editor if the cell can be typed in. */
  noteInput(): void {
    if (!cursor.cell) {
      if (cursor.sheet.lookAt(cursor.active.row, cursor.active.column).isPlanned)
        app.say(say('grid.readOnly'));
      explainReadOnly();
      return this.cancel();
    }
    if (!this.mode) this.open('replacing');
    this.draftTimer ??= setTimeout(() => {
      this.draftTimer = undefined;
      this.hasDraft = true;
      planner.draft(this.writerWithText(false).edits()).catch(() => undefined);
    }, DRAFT_MS);
  }

  commit(toWholeRange = false): void {
    if (!this.mode) return;
    const typed = this.element?.value.trim() ?? '';
    const writer = this.writerWithText(toWholeRange);
    const edits = writer.edits();
    // An edit supersedes the draft by itself.
    if (edits.length > 0) this.hasDraft = false;
    this.cancel();
    doc.change(edits);
    this.explainThousandsMark(typed);
    if (writer.refusal) app.say(writer.refusal);
    askAboutTimesOfDay(writer);
  }

  cancel(): void {
    this.mode = null;
    if (this.element) this.element.value = '';
    clearTimeout(this.draftTimer);
    if (this.hasDraft) planner.draft([]).catch(() => undefined);
    this.draftTimer = undefined;
    this.hasDraft = false;
  }

  /**
   * Says how a number such as 1,250 was read, as someone used to the other decimal mark would get a thousand
   * times what they meant.
   */
  private explainThousandsMark(typed: string): void {
    const { cell } = cursor;
    if (!cell || holdsText(cell) || decimalMarkOf(typed) !== 'either' || typed.includes(app.decimalMark))
      return;
    const read = textAt(doc.problem, cell);
    if (read !== typed) app.say(say('grid.typedReadAs', { text: quoted(typed), number: read }));
  }

  private open(mode: 'replacing' | 'amending'): void {
    this.mode = mode;
    cursor.stepTo(cursor.active);
    this.focus();
  }

  private writerWithText(toWholeRange: boolean): Writer {
    const text = this.element?.value ?? '';
    const mark = markOfTyped(text, app.decimalMark);
    const writer = new Writer(doc.problem);
    writer.pinsEstimates = this.mode === 'replacing';
    if (toWholeRange) forEachCell(cursor.sheet, cursor.range, (cell) => writer.write(cell, text, mark));
    else if (cursor.cell) writer.write(cursor.cell, text, mark);
    return writer;
  }
}

export const editor = new Editor();
