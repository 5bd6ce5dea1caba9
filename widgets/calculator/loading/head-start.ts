// The entry of dist/widgets/head-start.js, which is small enough to run while the core is still on its way.
// The card then follows the core, which is needed first, and does not compete with it. An element reports its failure.
import('../view/card.js').catch(() => {});

// A page's first use of Intl is the slowest step towards an answer, and until the core arrives the page is idle.
new Intl.NumberFormat().format(1);

export {};
