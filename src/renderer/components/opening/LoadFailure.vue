<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import type { LoadFailure } from '../../../preload/contract'
import { bridge } from '../../bridge'
import { inWindowTerms } from '../../reading/hints'
import { useWorkspace } from '../../stores/workspace'
import ModalDialog from '../common/ModalDialog.vue'

defineProps<{ failure: LoadFailure }>()
const workspace = useWorkspace()
</script>

<template>
  <ModalDialog
    role="alertdialog"
    :label="`Could not open ${failure.fileName}`"
    aria-describedby="load-failure"
    @dismiss="bridge.abandonLoad()"
  >
    <h2 class="row">
      <CircleAlert /> <span class="clipped">Could not open {{ failure.fileName }}</span>
    </h2>
    <p id="load-failure" class="selectable">{{ inWindowTerms(failure.message) }}</p>
    <p v-if="workspace.graph" class="hint">The open graph and its results are unchanged.</p>
    <footer class="row">
      <button class="button" :autofocus="!failure.hasContent" @click="bridge.abandonLoad()">
        Close
      </button>
      <button
        v-if="failure.hasContent"
        class="button primary"
        autofocus
        @click="bridge.reviewReading('failed')"
      >
        Preview and reading options…
      </button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
h2 svg {
  color: var(--danger);
}

footer {
  justify-content: end;
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
</style>
