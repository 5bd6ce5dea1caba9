export const STARTER = `## What will my savings buy?

Change a number in a cell, or try another in a control, and everything below follows. Double-click any text to edit it.

\`\`\`calc
input saved = $20,000
input rate = 3.5%   # inflation a year
input years = 10
left = saved / (1 + rate) ^ years   => $14,178.38
\`\`\`

After {{ years }} years, {{ saved }} buys what **<output for="left">$14,178</output>** buys today. That figure is stored in the file: change the rate in the cell, and the editor offers to update it.

\`\`\`calc
year = range(0, years)
chart(year: year, buys: saved / (1 + rate) ^ year)
\`\`\`

## Your own files

Open or drop a Markdown file to edit it here, along with any CSV or Excel files that it reads.
`;
