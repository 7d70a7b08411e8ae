<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import type { LoadFailure } from '../../preload/contract'
import { bridge } from '../bridge'
import { hintsAtOption, inWindowTerms } from '../reading-hints'
import { useWorkspace } from '../stores/workspace'
import FoldOut from './FoldOut.vue'
import ModalDialog from './ModalDialog.vue'
import ReadingForm from './ReadingForm.vue'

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
    <FoldOut
      v-if="failure.hasContent"
      title="Reading options"
      :open="hintsAtOption(failure.message)"
    >
      <ReadingForm :reading="failure.reading" @reread="bridge.reread('failed', $event)" />
    </FoldOut>
    <footer class="row spread">
      <span class="hint">{{
        workspace.graph && 'The open graph and its results are unchanged.'
      }}</span>
      <button class="button" autofocus @click="bridge.abandonLoad()">Close</button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
h2 {
  font-size: var(--size-lead);
}

h2 svg {
  color: var(--danger);
}

footer {
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
</style>
