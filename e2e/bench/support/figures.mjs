export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.ceil(share * sorted.length) - 1];
}

/** Undefined if there are no values. */
export function median(values) {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function figure(value) {
  if (value === undefined || Number.isNaN(value)) return '–';
  return value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

export function ratio(value) {
  return Number.isFinite(value) ? `${value.toFixed(value < 10 ? 2 : 0)}×` : '–';
}

export function verdict(holds) {
  return holds ? 'yes' : '**no**';
}

/** As Markdown, with every column but the first set to the right. */
export function printTable(header, rows) {
  const rule = header.map((_, column) => (column === 0 ? '---' : '--:'));
  const lines = [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}
