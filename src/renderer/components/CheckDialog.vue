<script setup lang="ts">
import { BadgeCheck, BadgeX, CircleAlert, FileQuestionMark, Loader } from '@lucide/vue'
import { computed } from 'vue'
import type { Check } from '../../preload/contract'
import { describeVerification } from '../../report/wording'
import { bridge } from '../bridge'
import ModalDialog from './common/ModalDialog.vue'

const props = defineProps<{ check: Check }>()

const ICONS = {
  checking: Loader,
  valid: BadgeCheck,
  invalid: BadgeX,
  'no-certificate': FileQuestionMark,
  failed: CircleAlert,
}

const HEADLINES = {
  checking: 'Checking the certificate…',
  'no-certificate': 'This file is not a certificate',
  failed: 'The certificate could not be checked',
}

const finding = computed(() => {
  const { check } = props
  if (check.status === 'checked') {
    const { verification } = check
    const kind = verification.valid ? ('valid' as const) : ('invalid' as const)
    return { kind, ...describeVerification(verification) }
  }
  const sentence =
    'message' in check ? check.message : 'Reading the graph and proving the bound again.'
  return { kind: check.status, headline: HEADLINES[check.status], sentences: [sentence] }
})
</script>

<template>
  <ModalDialog label="Verify a certificate" @dismiss="bridge.abandonCheck()">
    <div role="status" class="stack">
      <h2 class="headline row" :class="finding.kind">
        <component :is="ICONS[finding.kind]" :class="{ spinning: finding.kind === 'checking' }" />
        {{ finding.headline }}
      </h2>
      <div class="selectable">
        <p v-for="sentence in finding.sentences" :key="sentence">{{ sentence }}</p>
      </div>
    </div>
    <progress
      v-if="check.status === 'checking'"
      :value="check.fraction ?? 0"
      aria-label="Share checked"
    />
    <dl>
      <dt>{{ finding.kind === 'no-certificate' ? 'File' : 'Certificate' }}</dt>
      <dd class="selectable">{{ check.certificateName }}</dd>
      <template v-if="finding.kind !== 'no-certificate'">
        <dt>Graph</dt>
        <dd class="selectable">{{ check.graphName }}</dd>
      </template>
    </dl>
    <footer class="row">
      <button
        v-if="finding.kind === 'invalid' || finding.kind === 'failed'"
        class="button"
        @click="bridge.verifyAgainstAnother()"
      >
        Try another graph…
      </button>
      <button class="button close" autofocus @click="bridge.abandonCheck()">
        {{ finding.kind === 'checking' ? 'Cancel' : 'Close' }}
      </button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
.valid {
  color: var(--accent);
}

.invalid,
.failed svg {
  color: var(--danger);
}

dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 4px 16px;
  padding: 8px 12px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--canvas);
}

dt {
  color: var(--muted);
}

.close {
  margin-left: auto;
}
</style>
