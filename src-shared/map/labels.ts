/** Positions the labels one by one, each beside its mark and clear of other marks and of earlier labels. */
import { addTo } from '../arrays';
import type { Disc } from './figures';
import type { Point, Size } from './projection';

export interface LabelBox extends Point, Size {}

export interface MapLabel extends LabelBox {
  readonly text: string;
  readonly isFaint?: boolean;
}

export interface Lettering {
  readonly height: number;
  readonly widthOf: (text: string) => number;
}

export interface Labelled extends Disc {
  readonly name: string;
  /** If there is no free room, the label may cover other marks, though never another label. */
  readonly insists: boolean;
  /** The name belongs to the background, like a town's, and never displaces another label. */
  readonly isFaint?: boolean;
}

const GAP = 2;
/** The margin kept free round a faint label, so that faint labels stay few. */
const FAINT_ROOM = 24;
const CELL = 32;
const LONGEST_NAME = 26;
/** More labels than this would bury the map. */
const MOST_LABELS = 120;
/** Among crowded marks nearly every label fails to fit, and trying them all would slow panning. */
const MOST_TRIES = 400;
/** Right, left, above, below, and then a little higher or lower at each side. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -0.5],
  [1, 0.5],
  [-1, -0.5],
  [-1, 0.5],
];

export const overlaps = (a: LabelBox, b: LabelBox): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const boxRound = ({ x, y, radius }: Disc): LabelBox => ({
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

/** Occupied boxes, filed by the squares of a grid so that an overlap test looks only at nearby boxes. */
export class OccupiedBoxes {
  private readonly cells = new Map<number, LabelBox[]>();

  private someCell({ x, y, width, height }: LabelBox, test: (key: number) => unknown): boolean {
    for (let row = Math.floor(y / CELL); row * CELL <= y + height; row++)
      for (let column = Math.floor(x / CELL); column * CELL <= x + width; column++)
        if (test(row * 4096 + column)) return true;
    return false;
  }

  add(box: LabelBox): void {
    this.someCell(box, (key) => addTo(this.cells, key, box));
  }

  meets(box: LabelBox): boolean {
    return this.someCell(box, (key) => this.cells.get(key)?.some((other) => overlaps(box, other)));
  }
}

function shortened(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}

/** Earlier marks choose first. A mark that finds no room gets no label. */
export function placeLabels(
  marks: readonly Labelled[],
  frame: Size,
  { height, widthOf }: Lettering,
  obstacles: readonly Disc[] = [],
): MapLabel[] {
  const byMarks = new OccupiedBoxes();
  const byLabels = new OccupiedBoxes();
  for (const disc of [...marks.filter(({ isFaint }) => !isFaint), ...obstacles]) byMarks.add(boxRound(disc));
  const isOpen = (box: LabelBox): boolean =>
    box.x >= 0 &&
    box.y >= 0 &&
    box.x + box.width <= frame.width &&
    box.y + height <= frame.height &&
    !byLabels.meets(box);
  const labels: MapLabel[] = [];
  for (const { x, y, radius, name, insists, isFaint } of marks.slice(0, MOST_TRIES)) {
    if (labels.length === MOST_LABELS) break;
    const text = shortened(name.replace(/\s+/g, ' '));
    const width = widthOf(text);
    // A name with no mark must stand on its spot, or it would mislead.
    const boxes = (isFaint ? [[0, 0]] : SIDES).map(([across, down]) => ({
      x: x - width / 2 + across * (radius + GAP + width / 2),
      y: y - height / 2 + down * (radius + GAP + height / 2),
      width,
      height,
    }));
    const box = boxes.find((box) => !byMarks.meets(box) && isOpen(box)) ?? (insists && boxes.find(isOpen));
    if (!box) continue;
    const room = isFaint ? FAINT_ROOM : 0;
    byLabels.add({
      x: box.x - GAP - room,
      y: box.y - room,
      width: width + 2 * (GAP + room),
      height: height + 2 * room,
    });
    labels.push({ ...box, text, ...(isFaint && { isFaint }) });
  }
  return labels;
}
