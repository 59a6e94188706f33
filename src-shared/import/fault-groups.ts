/** Orders faults for reading: the likeliest cause comes first, and faults of one kind become one message. */
import { groupedBy } from '../arrays';
import { Refusal } from '../errors';
import { say } from '../messages/say';
import type { ImportFault, Remark } from './overrides';

/** Two faults of a kind are as quickly read in full as in a group. */
const SMALLEST_GROUP = 3;
const NAMED_CELLS = 5;
const LINES_OF_A_MESSAGE = 8;

export function groupFaults(faults: readonly ImportFault[]): Remark[] {
  const kinds = groupedBy(faults, (fault) => fault.like?.kind ?? fault);
  // A fault of the layout explains faults in cells, and a fault in many cells explains more than one in a few.
  const urgency = (group: readonly ImportFault[]): number => {
    if (group[0].isCause) return Infinity;
    if (!group[0].mendable) return Number.MAX_VALUE;
    return group.length >= SMALLEST_GROUP ? group.length : 0;
  };
  return [...kinds.values()]
    .sort((a, b) => Number(urgency(b) > urgency(a)) - Number(urgency(b) < urgency(a)))
    .flatMap((group) => (group.length < SMALLEST_GROUP ? group : [asOne(group)]))
    .map(({ message, override, offer, remedy }) => ({ message, override, offer, ...(remedy && { remedy }) }));
}

function asOne([first, ...rest]: readonly ImportFault[]): ImportFault {
  const cells = rest.slice(0, NAMED_CELLS).map(({ like }) => like?.cell);
  const message = say('import.likewise', {
    first: first.message,
    count: rest.length,
    cells: cells.join(say('list.separator')),
    isCutShort: rest.length > NAMED_CELLS,
  });
  return { ...first, message };
}

export const firstFaultGroups = (faults: readonly ImportFault[], lines: number): Remark[] =>
  groupFaults(faults).slice(0, lines);

/** A refusal that keeps its faults, for a front end that words them in its own way. */
export class ImportRefusal extends Refusal {
  constructor(
    readonly faults: readonly ImportFault[],
    readonly notices: readonly Remark[] = [],
  ) {
    super(
      firstFaultGroups(faults, LINES_OF_A_MESSAGE)
        .map(({ message }) => message)
        .join('\n'),
    );
  }
}
