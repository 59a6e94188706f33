/** Works out the overrides that select one layout from among several, for when the user is asked to choose. */
import { columnName, rangeAddress } from '@shared/import/addresses';
import type { Overrides, LineRole, RoleOverride } from '@shared/import/overrides';
import { isLayer, QUANTITY_FIELD, SIDES } from '@shared/problem/fields';
import type { Sheet } from '../../sheets/sheet';
import type { Candidate } from '../candidates';
import { titleAmong } from '../scope';
import { matrixSide, lineOf, rangeOf, type Line, type Table } from '../table';
import type { LayoutDoubt } from './evidence';
import type { Layout } from './layout';

export class OverrideFinder {
  constructor(
    private readonly sheets: readonly Sheet[],
    private readonly candidates: readonly Candidate[],
  ) {}

  /** `all` holds every layout that the user is offered, including `layout`. */
  overridesFor(layout: Layout, all: readonly Layout[], doubts: readonly LayoutDoubt[]): Overrides {
    const { sheet, block } = layout.main;
    const others = all.filter((other) => other !== layout);
    const neighbours = others.filter(({ main }) => main.block !== block);
    const namesRange = neighbours.some(({ main }) => main.sheet === sheet);
    const namesSheet = neighbours.length > 0 && this.sheets.length > 1;

    const key = (role: RoleOverride): string => JSON.stringify(role);
    // Layouts with the same main block can be told apart only by the roles in which they differ.
    const twins = others
      .filter(({ main }) => main.block === block)
      .map((twin) => new Set(this.rolesIn(twin).map(key)));
    const distinguishing = this.rolesIn(layout).filter((role) => twins.some((twin) => !twin.has(key(role))));
    // Stating a doubted role outright settles the doubt.
    const settling = doubts.flatMap(({ quantities }) => {
      if (quantities)
        return [this.roleOnLine(quantities.table, quantities.line, QUANTITY_FIELD[quantities.side])];
      return namesRange ? [] : this.layerRoles(layout.main);
    });
    const roles = [...new Map([...distinguishing, ...settling].map((role) => [key(role), role])).values()];
    return {
      ...(namesSheet && { sheet: titleAmong(this.sheets, sheet) }),
      ...(namesRange && { range: rangeAddress(rangeOf(block)) }),
      ...(roles.length > 0 && { roles }),
    };
  }

  private rolesIn({ tables }: Layout): RoleOverride[] {
    return tables.flatMap((table) => [
      ...this.layerRoles(table).filter(() => table.kind === 'list' || table !== tables[0]),
      ...SIDES.flatMap((side) => {
        const names = lineOf(table, side, 'name');
        const quantities = lineOf(table, side, 'quantity');
        return [
          ...(names?.basis === 'position' ? [this.roleOnLine(table, names, side)] : []),
          ...(quantities ? [this.roleOnLine(table, quantities, QUANTITY_FIELD[side])] : []),
        ];
      }),
    ]);
  }

  private layerRoles(table: Table): RoleOverride[] {
    if (table.kind === 'matrix')
      return table.layer
        ? [{ ...this.sheetOf(table), line: rangeAddress(rangeOf(table.block)), role: table.layer }]
        : [];
    return Object.entries(table.columns).flatMap(([role, line]) =>
      line && isLayer(role) && role !== 'current' ? [this.roleOnLine(table, line, role)] : [],
    );
  }

  /**
   * Gives a role to the whole column or row if the sheet has one table, and otherwise to this table's part of the
   * line.
   */
  private roleOnLine(table: Table, line: Line, role: LineRole): RoleOverride {
    const isRow =
      table.kind === 'matrix' &&
      SIDES.some(
        (side) => matrixSide(table, side) === table.across && lineOf(table, side, 'quantity') === line,
      );
    const { position } = line;
    const cells = {
      ...rangeOf(table.block),
      ...(isRow ? { top: position, bottom: position } : { left: position, right: position }),
    };
    const isAlone = this.candidates.filter(({ block }) => block.sheet === table.sheet).length === 1;
    return {
      ...this.sheetOf(table),
      line: isAlone ? (isRow ? String(position + 1) : columnName(position)) : rangeAddress(cells),
      role,
    };
  }

  private sheetOf({ sheet }: Table): { sheet?: string } {
    return this.sheets.length > 1 ? { sheet: titleAmong(this.sheets, sheet) } : {};
  }
}
