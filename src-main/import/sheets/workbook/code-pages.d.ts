/** The tables that old XLS files need for their text. The package ships no types for them. */
declare module '@e965/xlsx/dist/cpexcel.full.mjs';
