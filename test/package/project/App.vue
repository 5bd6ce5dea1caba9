<script setup lang="ts">
import { ref } from 'vue';
import 'wanecalc/widgets/inflation-calc';
import type {} from 'wanecalc/types/vue';
import type { CalcChangeDetail } from 'wanecalc/widgets';

const amount = ref('1000');
const rates = ref([10, 20]);
const heard = ref<string>();

function changed({ detail }: CustomEvent<CalcChangeDetail>) {
  amount.value = String(detail.inputs.amount);
  heard.value = detail.result.figures.futureCost;
}
</script>

<template>
  <inflation-calc
    mode="projection"
    :heading-level="3"
    :amount="amount"
    :rates="rates"
    @calc-change="changed"
    @calc-invalid="heard = `invalid ${$event.detail.errors[0]?.field}`"
  />
  <button @click="rates = [...rates, 50]">Add a year</button>
  <button @click="amount = '100'">Use 100</button>
  <p id="heard">{{ amount }}: {{ heard }}</p>
</template>
