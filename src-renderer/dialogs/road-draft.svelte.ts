/** The road settings as text, while the user edits them in the travel times dialog. */
import {
  LARGEST_TRUCK,
  ROAD_KINDS,
  SPEED_RANGE,
  type RoadKind,
  type Roads,
  type VehicleClass,
} from '@shared/problem/roads';
import { formatNumber } from '@shared/values/numbers';
import { typedNumber } from '../commands/time-source';

type Choices = Omit<Roads, 'map' | 'changes'>;

export class RoadDraft {
  vehicle: VehicleClass;
  sizes: Record<'weight' | 'height', string>;
  /** The speed on each kind of road. An empty string stands for the usual speed. */
  speeds: Partial<Record<RoadKind, string>>;
  tracks: boolean;
  ferries: boolean;

  constructor({ vehicle, weight, height, speeds, tracks, ferries }: Choices) {
    this.vehicle = $state(vehicle);
    this.sizes = $state({ weight: formatNumber(weight), height: formatNumber(height) });
    this.speeds = $state(
      Object.fromEntries(ROAD_KINDS.map((kind) => [kind, speeds[kind] ? formatNumber(speeds[kind]) : ''])),
    );
    this.tracks = $state(tracks);
    this.ferries = $state(ferries);
  }

  isBadSize(size: keyof RoadDraft['sizes']): boolean {
    const value = typedNumber(this.sizes[size]);
    return !(value > 0 && value <= LARGEST_TRUCK[size]);
  }

  private speedOn(kind: RoadKind): number | undefined {
    const text = this.speeds[kind]?.trim();
    return text ? typedNumber(text) : undefined;
  }

  isBadSpeed(kind: RoadKind): boolean {
    const speed = this.speedOn(kind);
    return speed !== undefined && !(speed >= SPEED_RANGE.least && speed <= SPEED_RANGE.most);
  }

  /** The settings as numbers, or null while a size or a speed is invalid. */
  get choices(): Choices | null {
    const { vehicle, tracks, ferries, sizes } = this;
    if (
      this.isBadSize('weight') ||
      this.isBadSize('height') ||
      ROAD_KINDS.some((kind) => this.isBadSpeed(kind))
    )
      return null;
    const speeds = Object.fromEntries(
      ROAD_KINDS.flatMap((kind) => (this.speedOn(kind) ? [[kind, this.speedOn(kind)]] : [])),
    );
    return {
      vehicle,
      weight: typedNumber(sizes.weight),
      height: typedNumber(sizes.height),
      speeds,
      tracks,
      ferries,
    };
  }
}
