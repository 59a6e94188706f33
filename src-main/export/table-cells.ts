/** A string is always text. `mark` is one of our own signs, such as the dash for no route. */
export type TableCell = string | number | null | { readonly time: number } | { readonly mark: string };

export interface NamedTable {
  readonly name: string;
  readonly rows: readonly (readonly TableCell[])[];
}
