import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { interpret } from '@main/import/import-problem';
import { readSheets } from '@main/import/sheets/read-sheets';
import { denseNumbers } from '@shared/problem/cells';
import { FIELDS, PRODUCT_FIELDS, SHARED_FIELDS } from '@shared/problem/fields';
import * as XLSX from '@e965/xlsx';
import { expect } from 'vitest';

export const fixturePath = (name) => join(__dirname, '../fixtures', name);
export const fixture = (name) => ({ name: basename(name), bytes: readFileSync(fixturePath(name)) });
export const textFile = (text, name = 'table.csv') => ({ name, bytes: Buffer.from(text) });

/** Each sheet is rows of values or SheetJS cells. `adjust` may add merges or hide rows. */
export function workbookFile(sheets, { bookType = 'xlsx', adjust = () => undefined } = {}) {
  const workbook = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(workbook, XLSX.utils.aoa_to_sheet(rows), name);
  adjust(workbook);
  return {
    name: `book.${bookType}`,
    bytes: XLSX.write(workbook, { type: 'buffer', bookType, cellStyles: true }),
  };
}

/** Takes texts or files. */
export const read = (files, overrides) =>
  importProblem(
    [files]
      .flat()
      .map((file, k) => (typeof file === 'string' ? textFile(file, k ? `part${k}.csv` : undefined) : file)),
    overrides,
  );

export const messages = (remarks) => remarks.map(({ message }) => message).join('\n');

const numbersOf = (problem, fields, product) =>
  Object.fromEntries(
    fields
      .map((field) => [field, denseNumbers(problem, field, product)])
      .filter(([, cells]) => cells)
      .map(([field, cells]) => [field, [...cells].map((value) => (Number.isNaN(value) ? null : value))]),
  );

/** A problem's names and numbers as plain arrays, with null for an empty cell. `productsIn` has those of several products. */
export const contents = (problem, product = problem.products.length === 1 ? 0 : undefined) => ({
  suppliers: problem.suppliers.map(({ name }) => name),
  consumers: problem.consumers.map(({ name }) => name),
  ...numbersOf(problem, product === undefined ? SHARED_FIELDS : FIELDS, product),
});

/** " / " ends a line. */
export const lines = (text) => text.replaceAll(' / ', '\n');

/** A table's text as a workbook's rows. */
export const rows = (text) =>
  lines(text)
    .split('\n')
    .map((line) => line.split(',').map((cell) => (cell === '' ? null : Number.isNaN(+cell) ? cell : +cell)));

export async function expectRead(files, expected, overrides) {
  const imported = await read(files, overrides);
  expect(imported.question).toBeNull();
  expect(messages(imported.faults)).toBe('');
  expect(contents(imported.problem)).toMatchObject(expected);
  return imported;
}

/** What each of a question's readings gives, once it is chosen. */
export async function answers(files) {
  const { question, problem } = await read(files);
  expect(problem).toBeNull();
  return Promise.all(
    question.readings.map(async ({ overrides }) => {
      const chosen = await read(files, overrides);
      expect(chosen.question, JSON.stringify(overrides)).toBeNull();
      return chosen.problem && contents(chosen.problem);
    }),
  );
}

/** By name: each product's unit, if it has one, and its own fields, with null for an empty cell. */
export const productsIn = (problem) =>
  Object.fromEntries(
    problem.products.map(({ name, unit, off }, product) => [
      name,
      { ...(unit && { unit }), ...(off && { off }), ...numbersOf(problem, PRODUCT_FIELDS, product) },
    ]),
  );

async function importProblem(sources, overrides = {}) {
  const ignoreProgress = () => undefined;
  return interpret(await readSheets(sources, overrides, ignoreProgress), overrides, ignoreProgress);
}
