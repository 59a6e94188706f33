export function timed(work) {
  const started = performance.now();
  const result = work();
  return { ms: performance.now() - started, result };
}

export function cpuMs(work) {
  const started = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(started);
  return (user + system) / 1000;
}

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export const medianMs = (runs, work) => median(Array.from({ length: runs }, () => timed(work).ms));

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** As Markdown, ready for the docs. */
export function printTable(title, heading, rows) {
  const text = (cell) => (typeof cell === 'number' ? cell.toFixed(cell < 10 ? (cell < 1 ? 2 : 1) : 0) : cell);
  console.log(
    `\n${title}\n\n${[heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.map(text).join(' | ')} |`).join('\n')}`,
  );
}

/** For the cases that were once slow on some tables only. */
export const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 10) }, (_, index) => index + 1);
