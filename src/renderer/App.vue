<script setup lang="ts">
import CheckDialog from './components/CheckDialog.vue'
import HelpDialog from './components/HelpDialog.vue'
import NoticeToast from './components/NoticeToast.vue'
import DropTarget from './components/opening/DropTarget.vue'
import ImportPreview from './components/opening/ImportPreview.vue'
import LoadFailure from './components/opening/LoadFailure.vue'
import LoadProgress from './components/opening/LoadProgress.vue'
import RecoveryBanner from './components/opening/RecoveryBanner.vue'
import StartScreen from './components/opening/StartScreen.vue'
import PaperScreen from './components/paper/PaperScreen.vue'
import ResultPanel from './components/runs/ResultPanel.vue'
import RunsTable from './components/runs/RunsTable.vue'
import GraphFacts from './components/setup/GraphFacts.vue'
import SolveForm from './components/setup/SolveForm.vue'
import SweepDialog from './components/setup/SweepDialog.vue'
import PicturePanel from './components/views/PicturePanel.vue'
import { usePaper } from './stores/paper'
import { useSweepForm } from './stores/sweep-form'
import { useWorkspace } from './stores/workspace'

const [workspace, paper, sweep] = [useWorkspace(), usePaper(), useSweepForm()]
</script>

<template>
  <RecoveryBanner v-if="workspace.recovery" :offer="workspace.recovery" />
  <PaperScreen v-if="paper.shown" />
  <main v-else-if="workspace.graph" :key="workspace.graph.id" class="workbench">
    <div class="setup">
      <GraphFacts :graph="workspace.graph" />
      <SolveForm :vertices="workspace.graph.summary.vertices" />
    </div>
    <PicturePanel class="picture" />
    <ResultPanel class="result" :vertices="workspace.graph.summary.vertices" />
    <RunsTable class="runs" />
  </main>
  <StartScreen v-else />

  <LoadProgress
    v-if="workspace.load.status === 'loading'"
    :file-name="workspace.load.fileName"
    :fraction="workspace.load.fraction"
  />
  <LoadFailure v-else-if="workspace.load.status === 'failed'" :failure="workspace.load" />
  <ImportPreview
    v-else-if="workspace.load.status === 'reviewing'"
    :key="workspace.load.id"
    :review="workspace.load"
  />
  <CheckDialog v-if="workspace.check" :check="workspace.check" />
  <SweepDialog v-if="sweep.open" />
  <HelpDialog v-if="workspace.helpOpen" @dismiss="workspace.helpOpen = false" />
  <NoticeToast />
  <DropTarget />
</template>

<style scoped>
.workbench {
  display: grid;
  grid-template:
    'setup picture result' minmax(0, 1fr)
    'setup runs result' fit-content(24vh)
    / 288px minmax(0, 1fr) 352px;
  height: 100%;
}

.setup {
  display: flex;
  flex-direction: column;
  grid-area: setup;
  overflow-y: auto;
  scroll-padding: 56px 0 80px;
  border-right: 1px solid var(--line);
}

.picture {
  grid-area: picture;
}

.result {
  grid-area: result;
  border-left: 1px solid var(--line);
}

.runs {
  grid-area: runs;
  min-height: 93px;
  border-top: 1px solid var(--line);
}

@media (width < 1240px) {
  .workbench {
    --gutter: 12px;
    grid-template-columns: 252px minmax(0, 1fr) 304px;
  }
}
</style>
