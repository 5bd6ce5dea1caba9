/** Lines that mean the same to wanecalc and to mathjs. The first is an input with exactly ten dependents. */
export function expressions(count) {
  const lines = ['knob = 5', ...Array.from({ length: 10 }, (_, index) => `k${index} = knob * 1.0${index} + ${index}`)];
  const forms = [
    (_, index) => `${1000 + index}.25`,
    (last) => `${last} * (1 - 0.035) ^ 5`,
    (last) => `${last} / 1.03 + 12.5`,
    (last) => `round(${last} * 1.2, 2)`,
    (last, index) => `max(${last}, v${index - 3}) - abs(v${index - 2} - 7)`,
  ];
  for (let index = 0; lines.length < count; index++)
    lines.push(`v${index} = ${forms[index % forms.length](`v${index - 1}`, index)}`);
  return lines;
}

/** The lines as cells of fifty, with prose between them. */
export function notebookOf(lines) {
  const cells = Array.from({ length: Math.ceil(lines.length / 50) }, (_, index) =>
    lines.slice(index * 50, index * 50 + 50).join('\n'),
  );
  return cells
    .map((cell, index) => `## Part ${index}\n\nA sentence about it.\n\n\`\`\`calc\n${cell}\n\`\`\`\n`)
    .join('\n');
}

export function dailySeries(rows) {
  const row = (_, index) =>
    `${new Date(Date.UTC(1700, 0, 1 + index)).toISOString().slice(0, 10)},${(100 + 30 * Math.sin(index / 300)).toFixed(2)}\n`;
  return Buffer.from(`Date,Close\n${Array.from({ length: rows }, row).join('')}`);
}
