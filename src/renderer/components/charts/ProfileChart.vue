<script setup lang="ts">
import { profileChart, type ProfileData } from '../../../drawing/charts/profile'
import ChartFrame from './ChartFrame.vue'

defineProps<{ profile: ProfileData }>()
</script>

<template>
  <figure class="card stack tight">
    <figcaption>{{ profile.title }}</figcaption>
    <ChartFrame :draw="(size) => profileChart(profile, size)" />
  </figure>
</template>

<style scoped>
figure {
  padding: 10px 8px 8px 12px;
}

figcaption {
  font-weight: 500;
}

.chart-frame {
  height: 164px;
}
</style>
