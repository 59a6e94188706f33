import { clamp } from '@shared/values/exact';

const MEASURED_LETTERS = 80;

const letters = new Map<string, number>();
let context: CanvasRenderingContext2D | null = null;

/**
 * A text's width in pixels, in the grid's bold type. Cached widths of letters are added up, as measuring
 * 20,000 names one by one would cause a noticeable delay.
 */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text.slice(0, MEASURED_LETTERS)) {
    if (!letters.has(letter)) {
      context ??= document.createElement('canvas').getContext('2d');
      if (context) context.font = '600 13px system-ui, sans-serif';
      letters.set(letter, context?.measureText(/\d/.test(letter) ? '0' : letter).width ?? 8);
    }
    width += letters.get(letter) ?? 0;
  }
  return width;
}

export const within = (least: number, width: number, most: number): number =>
  Math.round(clamp(width, least, most));
