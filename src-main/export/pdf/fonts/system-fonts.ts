/** Finds system fonts for the letters that the bundled font lacks. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import type { Face } from 'pdfmake/build/pdfmake.js';

export interface SystemFont {
  readonly path: string;
  readonly bytes: Buffer;
  readonly letters: ReadonlySet<string>;
}

type Open = (bytes: Buffer) => Face;

function fontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = homedir() } = process.env;
  if (process.platform === 'win32')
    return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts')];
  return [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    join(homedir(), '.local/share/fonts'),
    join(homedir(), '.fonts'),
  ];
}

/** Plain fonts that systems come with for Chinese, Japanese, Korean, the Indic scripts and Thai. */
const USUAL =
  /^(?:msyh|yugothr|malgun|nirmala|leelawui|tahoma)\.|hiragino sans|arial unicode|thonburi|kohinoor|NotoSans(?:CJK|Devanagari|Thai)-Regular|wqy|lohit|^loma\./i;
const STYLED = /bold|italic|oblique|light|thin|black|medium|mono/i;
/** The search depth is limited because a folder may contain a link to itself. */
const DEEPEST = 5;

function fontFilesIn(folder: string, depth = 0): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .flatMap((name) => {
        const path = join(folder, name);
        if (/\.(?:tt[fc]|otf)$/i.test(name)) return [path];
        return depth < DEEPEST && statSync(path, { throwIfNoEntry: false })?.isDirectory()
          ? fontFilesIn(path, depth + 1)
          : [];
      });
  } catch {
    return [];
  }
}

/** Colour and bitmap fonts have no outlines for a PDF to hold, and a font's licence may forbid embedding. */
const canBeEmbedded = ({ directory: { tables }, 'OS/2': metrics }: Face): boolean =>
  Boolean(tables.glyf ?? tables['CFF ']) &&
  !(tables.COLR ?? tables.sbix ?? tables.CBDT) &&
  !metrics?.fsType.noEmbedding;

/** Unicode will never give this code point a letter. */
const NONCHARACTER = 0xfdd0;

/** A placeholder font, such as macOS's LastResort, claims every code point and draws a box for each. */
const isPlaceholderFont = (face: Face): boolean => face.hasGlyphForCodePoint(NONCHARACTER);

/**
 * Turns a font collection into its first font. Table offsets count from the file's start, so only that font's
 * table directory has to move there.
 */
function firstFontIn(bytes: Buffer): Buffer {
  if (bytes.toString('latin1', 0, 4) !== 'ttcf') return bytes;
  const start = bytes.readUInt32BE(12);
  return bytes.copyWithin(0, start, start + 12 + 16 * bytes.readUInt16BE(start + 4));
}

function fontAt(
  path: string,
  wanted: ReadonlySet<string>,
  texts: readonly string[],
  open: Open,
): SystemFont | null {
  try {
    const bytes = firstFontIn(readFileSync(path));
    const face = open(bytes);
    const letters = new Set(
      [...wanted].filter((letter) => face.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0)),
    );
    if (letters.size === 0 || !canBeEmbedded(face) || isPlaceholderFont(face)) return null;
    // Some fonts' rules for joining letters make the library throw. A trial layout rejects such a font before
    // it can break the PDF.
    for (const text of texts) if ([...text].some((letter) => letters.has(letter))) face.layout(text);
    return { path, bytes, letters };
  } catch {
    return null;
  }
}

/** Each letter goes to the first font that has it. Files are read only until every letter has one. */
export function systemFontsFor(
  letters: ReadonlySet<string>,
  texts: readonly string[],
  open: Open,
): SystemFont[] {
  const rank = (path: string): number =>
    USUAL.test(basename(path)) ? 0 : STYLED.test(basename(path)) ? 2 : 1;
  const wanted = new Set(letters);
  const found: SystemFont[] = [];
  for (const path of fontFolders()
    .flatMap((folder) => fontFilesIn(folder))
    .sort((a, b) => rank(a) - rank(b))) {
    if (wanted.size === 0) break;
    const font = fontAt(path, wanted, texts, open);
    if (!font) continue;
    found.push(font);
    for (const letter of font.letters) wanted.delete(letter);
  }
  return found;
}
