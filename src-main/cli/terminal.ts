/** The terminal that the commands write to, and helpers for laying out its text. */
import { say, type PlainKey } from '@shared/messages/say';

export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  /** Replaces the progress line. An empty text clears the line. Only an interactive terminal shows progress. */
  status?(text: string): void;
}

/** A wrong command line, which exits with 2. */
export class UsageError extends Error {}

/**
 * Replaces control characters with spaces. Names come from files, and an escape sequence in a name could
 * control the terminal.
 */
export const withoutControlCharacters = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;

/** A text's width in terminal cells: two for a Chinese character, and none for a combining mark. */
const displayWidth = (text: string): number => [...text.replace(/\p{Mn}/gu, '').replace(WIDE, '..')].length;

/** Lays rows out in aligned columns. The columns from `firstNumeric` up to `afterNumeric` are aligned right. */
export function columns(
  rows: readonly (readonly string[])[],
  firstNumeric: number,
  afterNumeric = Infinity,
): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, displayWidth(row[column])), 0),
  );
  return rows.map((row) =>
    row
      .map((text, column) => {
        const padding = ' '.repeat(widths[column] - displayWidth(text));
        return column < firstNumeric || column >= afterNumeric ? text + padding : padding + text;
      })
      .join('  ')
      .trimEnd(),
  );
}

export const progressOn =
  (terminal: Terminal) =>
  (stage: PlainKey, share?: number): void =>
    terminal.status?.(share ? say('terminal.progress', { stage: say(stage), share }) : say(stage));
