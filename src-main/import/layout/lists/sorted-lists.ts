/** Reads a block as the kind of list that it is known to be. */
import { KIND_TABLE } from '@shared/import/kinds';
import type { Side } from '@shared/problem/fields';
import type { Heading } from '../headings';
import type { Block, Forced, Line, List, Settled } from '../table';
import { takeLabelled } from './labelled-columns';
import { ListDraft } from './list-draft';
import { optionalColumns } from './optional-columns';
import { placeLists, unlabelledPlaceList } from './place-lists';
import { routeLists } from './route-lists';

/** The interpretations, of which there are several where two columns could be the quantity. */
export function sortedLists(block: Block, forced: Forced, settled: Settled): List[][] {
  const { kind, header, offRows, depotRows, isRegional, addsEveryLine } = settled;
  const draft = ListDraft.under(header, block);
  takeLabelled(draft, forced);
  const side = kind && KIND_TABLE[kind].side;
  if (!side) return routeLists(draft).map((list) => [{ ...list, assumesNames: false }]);
  return listsOfSide(draft, side, settled).map((lists) =>
    lists.flatMap((whole): List[] => {
      const { opens, due } = whole.columns;
      const said = {
        ...(settled.isByClock && { isTimeOfDay: true }),
        ...(opens && opens.position === due?.position && { holdsSpans: true }),
      };
      const columns = {
        ...whole.columns,
        ...(opens && { opens: headed(opens, said) }),
        ...(due && { due: headed(due, said) }),
      };
      const list = { ...whole, columns, offRows, isRegional, ...(addsEveryLine && { addsEveryLine }) };
      if (depotRows.size === 0 || !list.columns.consumers) return [list];
      const depots: List = {
        ...list,
        rows: [...depotRows],
        columns: { suppliers: list.columns.consumers, supply: draft.columns.supply },
        isRegional: false,
        hasEnough: !draft.columns.supply,
        faults: [],
      };
      return [{ ...list, rows: list.rows.filter((row) => !depotRows.has(row)) }, depots];
    }),
  );
}

const headed = (line: Line, said: Partial<Heading>): Line => ({
  ...line,
  heading: { ...line.heading, ...said },
});

function listsOfSide(
  draft: ListDraft,
  side: Side,
  { kind, hasEnough, depotRows, isChosen }: Settled,
): List[][] {
  const hasBothSides = kind === 'places' && depotRows.size === 0;
  const labelled = placeLists(draft, hasBothSides ? undefined : side);
  const { supply, demand, current } = draft.columns;
  if (labelled.length > 0 && (supply ?? demand ?? current)) return labelled;

  // A list with names and one column of numbers has its quantity there, unless it counts a depot's trucks.
  const bare = draft.copy();
  bare.columns = {};
  const countsTrucks = labelled.flat().some(({ columns }) => columns.trucks);
  const counted = (countsTrucks ? [] : unlabelledPlaceList(bare)).map((list): List[] => {
    const { suppliers: names, supply: quantity } = list.columns;
    const columns = side === 'suppliers' ? list.columns : { consumers: names, demand: quantity };
    return [isChosen ? { ...list, columns, sideUnknown: false } : list];
  });
  const names = draft.columns[side];
  if (counted.length > 0 || !hasEnough || !names) return [...counted, ...labelled];
  return [
    [
      {
        ...draft.finish({ [side]: names, ...optionalColumns(draft, side), off: draft.columns.off }),
        hasEnough,
      },
    ],
  ];
}
