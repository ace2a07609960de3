<script setup lang="ts">
import { computed, ref } from 'vue';
import WaterGauge from './WaterGauge.vue';

interface Plant {
  name: string;
  intervalDays: number;
  tags?: string[];
}

const DAY_MS = 86_400_000;
const props = defineProps<{ plant: Plant }>();
const emit = defineEmits<{ watered: [at: number] }>();

const wateredAt = ref<number | null>(null);
const note = ref('');
const slug = computed(() => props.plant.name.replace(/\s+/g, '-'));

/** How much water is left, from 0 to 1. */
const level = computed(() => {
  if (wateredAt.value === null) return 0;
  const days = (Date.now() - wateredAt.value) / DAY_MS;
  return Math.max(0, 1 - days / props.plant.intervalDays);
});

function water(): void {
  wateredAt.value = Date.now(); // the gauge follows by itself
  emit('watered', wateredAt.value);
}
</script>

<template>
  <!-- Thirsty plants get a warm outline. -->
  <article :id="`plant-${slug}`" class="card" :class="{ thirsty: level < 0.2 }">
    <h2>{{ plant.name.toUpperCase() }}</h2>
    <WaterGauge :value="level" :animated="true">
      <template #label="{ percent }">{{ percent }}&nbsp;%</template>
    </WaterGauge>
    <ul v-if="plant.tags?.length">
      <li v-for="(tag, index) in plant.tags" :key="index">{{ tag }}</li>
    </ul>
    <p v-else>No tags yet</p>
    <input v-model.trim="note" placeholder="Add a note">
    <button type="button" @click.prevent="water">Water now</button>
  </article>
</template>

<style scoped>
.card {
  padding: 1.25rem;
  border: 2px solid #81b29a;
}

/* Shown once the soil is nearly dry. */
.card.thirsty:not(:hover) {
  border-color: var(--warning, orange);
}
</style>
