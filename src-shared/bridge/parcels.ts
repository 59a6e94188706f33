/**
 * One message with a large matrix in it would freeze the window and the main process while it is copied.
 * So large arrays are taken out of a message, leaving tickets, and travel in slices of their own.
 */
import { ROOM_TO_GROW } from '../problem/moving-cells';
import { replaceIn } from './replace-in';

export const THREADS = ['planner', 'reader', 'router'] as const;
export const SLICE_BYTES = 1 << 20;
const LARGE_BYTES = 1 << 18;

const TYPES = { Float64Array, Int32Array, Uint8Array };

export type ThreadName = (typeof THREADS)[number];

export interface Ticket {
  readonly parcel: number;
  readonly type: keyof typeof TYPES;
  readonly size: number;
}

export interface SliceAddress extends Ticket {
  readonly offset: number;
}

export interface Slice extends SliceAddress {
  readonly bytes: Uint8Array;
}

/** A large array on its way. Copying is slow, so a parcel borrows the array until the array is about to change. */
export class Parcel {
  private isBorrowed = true;

  constructor(
    readonly ticket: Ticket,
    public bytes: Uint8Array,
  ) {}

  takeCopy(): Uint8Array {
    if (this.isBorrowed) this.bytes = this.bytes.slice();
    this.isBorrowed = false;
    return this.bytes;
  }
}

let lastParcel = 0;

/** Replaces each large array by a ticket. `value` may be changed again once each parcel has taken its copy. */
export function pack(value: unknown): { packed: unknown; parcels: Parcel[] } {
  const parcels: Parcel[] = [];
  const packed = replaceIn(value, (leaf) => {
    if (leaf instanceof Map) return new Map(leaf);
    const type = (Object.keys(TYPES) as Ticket['type'][]).find((name) => leaf instanceof TYPES[name]);
    if (!type || !ArrayBuffer.isView(leaf)) return leaf;
    const bytes = new Uint8Array(leaf.buffer, leaf.byteOffset, leaf.byteLength);
    if (bytes.length < LARGE_BYTES) return new TYPES[type](bytes.slice().buffer);
    lastParcel++;
    const ticket = { parcel: lastParcel, type, size: bytes.length };
    parcels.push(new Parcel(ticket, bytes));
    return ticket;
  });
  return { packed, parcels };
}

/** The buffer in which a parcel's slices are put together, with spare room for more places. */
export const roomFor = ({ size }: Pick<Ticket, 'size'>): Uint8Array =>
  new Uint8Array(Math.ceil(size * (1 + ROOM_TO_GROW)));

const isTicket = (value: object): value is Ticket => 'parcel' in value;

export function ticketsIn(packed: unknown): Ticket[] {
  const tickets: Ticket[] = [];
  replaceIn(packed, (leaf) => {
    if (isTicket(leaf)) tickets.push(leaf);
    return leaf;
  });
  return tickets;
}

export function unpack(packed: unknown, bytesOf: (ticket: Ticket) => Uint8Array): unknown {
  return replaceIn(packed, (leaf) =>
    isTicket(leaf)
      ? new TYPES[leaf.type](
          bytesOf(leaf).buffer as ArrayBuffer,
          0,
          leaf.size / TYPES[leaf.type].BYTES_PER_ELEMENT,
        )
      : leaf,
  );
}

export const sliceAddresses = (ticket: Ticket): SliceAddress[] =>
  Array.from({ length: Math.ceil(ticket.size / SLICE_BYTES) }, (_, k) => ({
    ...ticket,
    offset: k * SLICE_BYTES,
  }));
