import { say } from '@shared/messages/say';
import { FileRefusal } from '../file-refusal';
import { LINE_FEED, RETURN } from './text-lines';

const [TAB, SPACE, QUOTE] = [9, 32, 34];

/**
 * Steps through the filled fields of delimited text. A CSV library makes a string of every field and an array
 * of every line, and so runs out of memory on a file of bare separators. This makes nothing.
 */
export class FieldScanner {
  row = 0;
  column = 0;
  /** The field's text, without its quotes and the spaces round it. */
  start = 0;
  end = 0;
  isQuoted = false;
  private at = 0;
  private readonly text: string;
  private readonly delimiter: number;

  constructor(text: string, delimiter: string) {
    this.text = text;
    this.delimiter = delimiter.charCodeAt(0);
  }

  /** Moves to the next filled field, if there is one. */
  next(): boolean {
    while (this.skipEmpty()) {
      this.isQuoted = this.opensQuote();
      if (this.isQuoted) this.takeQuoted();
      else this.takePlain();
      if (this.end > this.start) return true;
    }
    return false;
  }

  private skipEmpty(): boolean {
    const { text, delimiter } = this;
    let { at, row, column } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter) column++;
      else if (code === LINE_FEED || (code === RETURN && text.charCodeAt(at + 1) !== LINE_FEED)) {
        row++;
        column = 0;
      } else if (code !== SPACE && code !== TAB && code !== RETURN) break;
    }
    this.at = at;
    this.row = row;
    this.column = column;
    return at < text.length;
  }

  /** People type a space after the separator. A quote that stands alone after one is a ditto mark. */
  private opensQuote(): boolean {
    const { text, at } = this;
    if (text.charCodeAt(at) !== QUOTE) return false;
    if (at === 0 || this.endsField(at - 1)) return true;
    return this.column > 0 && text.charCodeAt(at + 1) !== QUOTE && !this.endsField(at + 1);
  }

  private takePlain(): void {
    let end = (this.start = this.at);
    while (!this.endsField(end)) end++;
    this.at = end;
    while (this.text.charCodeAt(end - 1) === SPACE) end--;
    this.end = end;
  }

  private takeQuoted(): void {
    const { text } = this;
    let end = (this.start = this.at + 1);
    for (; end < text.length; end++) {
      if (text.charCodeAt(end) !== QUOTE) continue;
      if (text.charCodeAt(end + 1) !== QUOTE) break;
      end++;
    }
    const isClosed = end < text.length;
    this.end = end++;
    while (!this.endsField(end) && /\s/.test(text[end])) end++;
    this.at = end;
    if (isClosed && this.endsField(end)) return;
    throw new FileRefusal((file) => say('import.file.openQuote', { file, row: this.row + 1 }));
  }

  private endsField(at: number): boolean {
    if (at >= this.text.length) return true;
    const code = this.text.charCodeAt(at);
    return code === this.delimiter || code === LINE_FEED || code === RETURN;
  }
}
