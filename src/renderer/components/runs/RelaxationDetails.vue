<script setup lang="ts">
import { computed } from 'vue'
import { residualFacts } from '../../../report/facts'
import { countOf, formatBound, formatWeight } from '../../../report/figures'
import { modelLabel } from '../../../report/models'
import type { RelaxationResult } from '../../../solver/run'

const props = defineProps<{ relaxation: RelaxationResult }>()

const course = computed(() => {
  const { name, bound, iterations, converged, sharesSolveWith } = props.relaxation
  const ending = `${converged ? 'and converged' : 'without converging'} in ${countOf(iterations, 'iteration')}`
  const reached = `The ${modelLabel(name)} relaxation reached ${formatBound(bound)} ${ending}.`
  if (!sharesSolveWith) return reached
  return `${reached} It shares its solve with ${modelLabel(sharesSolveWith)}: they are one model in different variables.`
})
</script>

<template>
  <p class="hint selectable">{{ course }}</p>
  <section
    v-if="relaxation.objective !== undefined"
    class="hint stack tight"
    aria-label="Last iterate"
  >
    <h4>The last iterate, in this model’s variables</h4>
    <dl class="selectable">
      <div class="row spread">
        <dt>Objective (not a bound)</dt>
        <dd class="number">{{ formatWeight(relaxation.objective) }}</dd>
      </div>
      <div
        v-for="[constraint, residual] in residualFacts(relaxation)"
        :key="constraint"
        class="row spread"
      >
        <dt>Residual of {{ constraint }}</dt>
        <dd class="number">{{ residual }}</dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
h4,
dd {
  color: var(--text);
  font-weight: 500;
}

dl div {
  padding: 3px 0;
  border-top: 1px solid var(--line);
}
</style>
