import { say, type PlainKey } from '@shared/messages/say';

export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  /** Replaces a line that tells of long work, and clears it with no text. Only a screen has one. */
  status?(text: string): void;
}

/** A wrong command line, which exits with 2. */
export class UsageError extends Error {}

/** Names come from files, and a control character in one could drive the terminal. */
export const harmless = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;

/** In a terminal's cells: two for a Chinese character, and none for a mark above a letter. */
const length = (text: string): number => [...text.replace(/\p{Mn}/gu, '').replace(WIDE, '..')].length;

/** Columns from `firstNumeric` on are set to the right. */
export function columns(rows: readonly (readonly string[])[], firstNumeric: number): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, length(row[column])), 0),
  );
  return rows.map((row) =>
    row
      .map((text, column) => {
        const padding = ' '.repeat(widths[column] - length(text));
        return column < firstNumeric ? text + padding : padding + text;
      })
      .join('  ')
      .trimEnd(),
  );
}

export const progressOn =
  (terminal: Terminal) =>
  (stage: PlainKey, share?: number): void =>
    terminal.status?.(share ? say('terminal.progress', { stage: say(stage), share }) : say(stage));
