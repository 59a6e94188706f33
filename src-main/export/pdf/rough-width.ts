/** Generous estimates of a text's width, for decisions that are made before pdfmake measures the text. */
import { RIGHT_TO_LEFT } from '@shared/values/words';

/** Letter widths in ems. The first pattern that a letter matches gives its width. */
const EMS: readonly (readonly [RegExp, number])[] = [
  [/\p{Mn}/u, 0],
  [/[ .,'’()ijlI-]/, 0.34],
  [RIGHT_TO_LEFT, 0.5],
  [/[\p{Script=Devanagari}\p{Script=Thai}]/u, 0.59],
  [/[A-LN-VX-Z]/, 0.72],
  [/[^\p{Ll}\d]|[mwæœжмфшщыюљњ]/u, 1],
];

const emsOf = (letter: string): number => EMS.find(([letters]) => letters.test(letter))?.[1] ?? 0.59;

export const roughWidth = (text: string, fontSize: number): number =>
  [...text].reduce((sum, letter) => sum + emsOf(letter), 0) * fontSize;
