<script lang="ts">
  import 'wanecalc/widgets/inflation-calc';
  import type {} from 'wanecalc/types/svelte';

  let amount = $state('1000');
  let rates = $state([10, 20]);
  let heard = $state<string>();
</script>

<inflation-calc
  mode="projection"
  headingLevel={3}
  {amount}
  {rates}
  oncalc-change={({ detail }) => {
    amount = String(detail.inputs.amount);
    heard = detail.result.figures.futureCost;
  }}
  oncalc-invalid={({ detail }) => (heard = `invalid ${detail.errors[0]?.field}`)}
></inflation-calc>
<button onclick={() => (rates = [...rates, 50])}>Add a year</button>
<button onclick={() => (amount = '100')}>Use 100</button>
<p id="heard">{amount}: {heard}</p>
