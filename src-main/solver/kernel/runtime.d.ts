/** Built-in functions of AssemblyScript that its own type declarations leave out. */
declare function __new(size: usize, id: u32): usize;
declare function __reset(): void;
