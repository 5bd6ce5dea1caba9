/** What a new notebook starts as. */
export const STARTER = `---
title: My savings
currency: USD
---

# What inflation does to my savings

Lines in a \`calc\` cell are computed. An \`input\` becomes a field that a reader can change.

\`\`\`calc
input saved = $20,000
input rate = 3%   # a year
worth = saved / (1 + rate) ^ 10   => $14,881.88
\`\`\`

In ten years my savings will buy what <output for="worth">$14,882</output> buys today, a loss of {{ saved - worth }}.
Change a number in the cell, and the two results stored in this file are marked as stale.

<inflation-calc name="plan" amount="{{ saved }}" rate="{{ rate }}" years="10" hide="table"></inflation-calc>

The calculator's figures flow back: prices rise by {{ plan.cumulativeInflation }}.

\`\`\`calc
table(plan, "period", "closing", "purchasingPower")
\`\`\`
`;
