import type { NamedTable } from './table-cells';

/** Two lists to fill in. Their headings are the importer's, and so the same in every language. */
export const placesTemplateTables = (): NamedTable[] => [
  { name: 'Suppliers', rows: [['supplier', 'supply', 'latitude', 'longitude']] },
  { name: 'Consumers', rows: [['consumer', 'demand', 'latitude', 'longitude']] },
];
