/** Walks the lines of a text without splitting it, as it may have a hundred million that are blank. */

export interface TextLine {
  /** The line's number, counted from 0 and including blank lines. */
  readonly row: number;
  readonly text: string;
}

export const LINE_FEED = 10;
export const RETURN = 13;

/** A line ends in a line feed, a return, or both. */
export function lineBreaksIn(text: string, start: number, end: number): number {
  let breaks = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || (code === RETURN && text.charCodeAt(at + 1) !== LINE_FEED)) breaks++;
  }
  return breaks;
}

/** The lines in which `filling`, a global pattern for one character, is found. */
export function* filledLines(text: string, filling: RegExp): Generator<TextLine> {
  const lineEnd = /[\r\n]/g;
  const next = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
  };
  let row = 0;
  let end = 0;
  for (;;) {
    let start = next(filling, end);
    if (start === text.length) return;
    while (start > end && text.charCodeAt(start - 1) !== LINE_FEED && text.charCodeAt(start - 1) !== RETURN)
      start--;
    row += lineBreaksIn(text, end, start);
    end = next(lineEnd, start);
    yield { row, text: text.slice(start, end) };
  }
}
