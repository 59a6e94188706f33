/**
 * Typesets the names that the bundled font cannot handle alone, using the system's fonts and right-to-left
 * ordering.
 */
import { listed, quoted, say } from '@shared/messages/say';
import type { TFontDictionary } from 'pdfmake/interfaces';
import { addFontFile, fontOpener } from '../engine';
import { inVisualOrder, mayBreakWrongly } from './right-to-left';
import { RIGHT_TO_LEFT } from '@shared/values/words';
import { systemFontsFor, type SystemFont } from './system-fonts';

interface Inline {
  text: string;
  readonly font?: string;
}

/** The keys under which a pdfmake node holds nested content. */
const BRANCHES = ['stack', 'columns', 'table', 'body'];

export class OtherScripts {
  readonly fonts: TFontDictionary = {};
  readonly warnings: string[];
  private readonly fontOfLetter = new Map<string, string>();

  /**
   * `texts` are the user's own texts, `lacking` the letters that the bundled font lacks, and `found` the
   * system fonts for those letters.
   */
  constructor(texts: readonly string[], lacking: ReadonlySet<string>, found: readonly SystemFont[]) {
    for (const { path, bytes, letters } of found) {
      const name = `system ${Object.keys(this.fonts).length}`;
      addFontFile(path, bytes.toString('base64'));
      // Few system fonts for these scripts have a bold face, so the regular face serves for both.
      this.fonts[name] = { normal: path, bold: path };
      for (const letter of letters) this.fontOfLetter.set(letter, name);
    }
    const undrawn = texts.filter((text) =>
      [...text].some((letter) => lacking.has(letter) && !this.fontOfLetter.has(letter)),
    );
    const breakable = texts.filter(mayBreakWrongly);
    this.warnings = [
      ...(undrawn.length > 0 ? [say('export.cannotDraw', { texts: listed(undrawn.map(quoted)) })] : []),
      ...(breakable.length > 0
        ? [say('export.mayBeMisordered', { texts: listed(breakable.map(quoted)) })]
        : []),
    ];
  }

  /** Copies the content, splitting each text that needs another font or direction into pieces. */
  set<Node>(node: Node): Node {
    if (typeof node === 'string')
      return (this.needsPieces(node) ? { text: this.piecesOf(node) } : node) as Node;
    if (Array.isArray(node)) return node.map((each) => this.set(each)) as Node;
    if (typeof node !== 'object' || node === null) return node;
    const copy: Record<string, unknown> = { ...(node as object) };
    for (const key of BRANCHES) if (key in copy) copy[key] = this.set(copy[key]);
    if (typeof copy.text === 'string' && this.needsPieces(copy.text)) copy.text = this.piecesOf(copy.text);
    else if (Array.isArray(copy.text)) copy.text = copy.text.flatMap((each) => this.setInline(each));
    return copy as Node;
  }

  /** pdfmake drops the style of a nested inline, so the style is copied onto each piece. */
  private setInline(inline: string | Inline): (string | Inline)[] {
    const { text, ...style } = typeof inline === 'string' ? { text: inline } : inline;
    return this.needsPieces(text) ? this.piecesOf(text).map((piece) => ({ ...style, ...piece })) : [inline];
  }

  private needsPieces(text: string): boolean {
    return RIGHT_TO_LEFT.test(text) || [...text].some((letter) => this.fontOfLetter.has(letter));
  }

  private piecesOf(text: string): Inline[] {
    return inVisualOrder(text).flatMap((piece) => {
      const runs: Inline[] = [];
      for (const letter of piece) {
        const last = runs.at(-1);
        // A joining character stays in the font of the letter before it.
        const font = /\p{Cf}/u.test(letter) ? last?.font : this.fontOfLetter.get(letter);
        if (last && last.font === font) last.text += letter;
        else runs.push({ text: letter, font });
      }
      // The letters of a right-to-left word join up only within one font, so the word is not split.
      const whole = RIGHT_TO_LEFT.test(piece) && runs.find(({ font }) => font);
      return whole ? [{ text: piece, font: whole.font }] : runs;
    });
  }
}

export const otherScriptsFor = async (
  texts: readonly string[],
  lacking: ReadonlySet<string>,
): Promise<OtherScripts> =>
  new OtherScripts(texts, lacking, systemFontsFor(lacking, texts, await fontOpener()));
