import { say } from '@shared/messages/say';
import { FileRefusal } from '../file-refusal';
import { NOT_PLAIN, NumberScanner } from './number-codes';
import { LINE_FEED, RETURN } from './text-lines';

const TAB = 9;
const SPACE = 32;
const QUOTE = 34;

/**
 * Steps through the filled fields of delimited UTF-8. A CSV library makes a string of every field and an array
 * of every line, and so runs out of memory on a file of bare separators. This scanner allocates nothing.
 */
export class FieldScanner {
  row = 0;
  column = 0;
  /** The field's bytes, without its quotes and the spaces round it. */
  start = 0;
  end = 0;
  isQuoted = false;
  isDone = false;
  private at = 0;
  private readonly bytes: Buffer;
  private readonly delimiter: number;
  private readonly numbers: NumberScanner;

  constructor(bytes: Buffer, delimiter: string) {
    this.bytes = bytes;
    this.delimiter = delimiter.charCodeAt(0);
    this.numbers = new NumberScanner(bytes, this.delimiter);
  }

  /** Moves to the next filled field. */
  next(): void {
    while (this.skipEmpty()) {
      this.isQuoted = this.opensQuote();
      if (this.isQuoted) this.takeQuoted();
      else this.takePlain();
      if (this.end > this.start) return;
    }
    this.isDone = true;
  }

  /** The field's code if the field is a plain number, or else `NOT_PLAIN`. */
  numberCode(): number {
    const code = this.numbers.codeAt(this.start);
    return this.numbers.end === this.end ? code : NOT_PLAIN;
  }

  /**
   * Takes the plain numbers that directly follow in the row, as most of a large table's fields are.
   * Writes the codes of up to `most` of them from `first` on, and returns how many.
   */
  takeNumbers(into: Int32Array, first: number, most: number): number {
    const { bytes, delimiter, numbers } = this;
    let { at } = this;
    let count = 0;
    for (let goesOn = bytes[at] === delimiter; goesOn && count < most;) {
      const code = numbers.codeAt(at + 1);
      goesOn = bytes[numbers.end] === delimiter;
      if (code === NOT_PLAIN || !(goesOn || this.endsField(numbers.end))) break;
      into[first + count++] = code;
      at = numbers.end;
    }
    this.at = at;
    this.column += count;
    return count;
  }

  private skipEmpty(): boolean {
    const { bytes, delimiter } = this;
    let { at, row, column } = this;
    for (; at < bytes.length; at++) {
      const code = bytes[at];
      if (code === delimiter) column++;
      else if (code > SPACE) break;
      else if (code === LINE_FEED || (code === RETURN && bytes[at + 1] !== LINE_FEED)) {
        row++;
        column = 0;
      } else if (code !== SPACE && code !== TAB && code !== RETURN) break;
    }
    this.at = at;
    this.row = row;
    this.column = column;
    return at < bytes.length;
  }

  /**
   * People type a space after the separator, so a quote may open there too. A lone quote after such a space is a
   * ditto mark.
   */
  private opensQuote(): boolean {
    const { bytes, at } = this;
    if (bytes[at] !== QUOTE) return false;
    if (at === 0 || this.endsField(at - 1)) return true;
    return this.column > 0 && bytes[at + 1] !== QUOTE && !this.endsField(at + 1);
  }

  private takePlain(): void {
    const { bytes } = this;
    this.start = this.at;
    let end = this.start;
    while (!this.endsField(end)) end++;
    this.at = end;
    while (bytes[end - 1] === SPACE) end--;
    this.end = end;
  }

  private takeQuoted(): void {
    const { bytes } = this;
    this.start = this.at + 1;
    let end = this.start;
    for (; end < bytes.length; end++) {
      if (bytes[end] !== QUOTE) continue;
      if (bytes[end + 1] !== QUOTE) break;
      end++;
    }
    const isClosed = end < bytes.length;
    this.end = end;
    end++;
    this.at = end;
    while (!this.endsField(this.at)) this.at++;
    if (isClosed && (this.at === end || bytes.toString('utf8', end, this.at).trim() === '')) return;
    throw new FileRefusal((file) => say('import.file.openQuote', { file, row: this.row + 1 }));
  }

  private endsField(at: number): boolean {
    if (at >= this.bytes.length) return true;
    const code = this.bytes[at];
    return code === this.delimiter || code === LINE_FEED || code === RETURN;
  }
}
