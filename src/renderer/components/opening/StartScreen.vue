<script setup lang="ts">
import { FileInput, FolderOpen } from '@lucide/vue'
import { READABLE_FORMATS } from '../../../read/format-table'
import { bridge } from '../../bridge'
import { usePaper } from '../../stores/paper'
import { useWorkspace } from '../../stores/workspace'
import BrandMark from '../common/BrandMark.vue'

const [workspace, paper] = [useWorkspace(), usePaper()]
const formats = Object.entries(READABLE_FORMATS).map(([name, { label }]) =>
  name === 'edgelist' ? `${label} (CSV, TSV or text)` : label,
)
</script>

<template>
  <main class="start">
    <div class="sheet">
      <header class="row">
        <BrandMark class="mark" />
        <div>
          <h1>Thicket</h1>
          <p>Find the densest group in a network, with proof of how good it is.</p>
        </div>
        <button class="link help" @click="workspace.helpOpen = true">Help</button>
      </header>

      <section class="drop" aria-label="Open a graph">
        <FileInput class="emblem" :stroke-width="1.5" />
        <h2>Drop a graph file or a project here</h2>
        <p class="hint formats">{{ formats.join(', ') }}. Plain, gzipped or zipped.</p>
        <div class="actions row">
          <button class="button primary large" @click="bridge.chooseFile()">
            <FolderOpen /> Open a file…
          </button>
          <button class="button large" @click="bridge.chooseFileToReview()">
            Open with preview…
          </button>
        </div>
      </section>

      <div class="lists">
        <section class="stack tight" aria-labelledby="samples">
          <h2 id="samples">Samples</h2>
          <ul>
            <li v-for="{ index, ...sample } in workspace.samples.general" :key="index">
              <button class="entry" @click="bridge.openSample(index)">
                <span class="row spread">
                  <span class="name">{{ sample.title }}</span>
                  <span class="hint">{{ sample.credit }}</span>
                </span>
                <span class="hint">{{ sample.description }}</span>
              </button>
            </li>
          </ul>
        </section>
        <section class="stack tight" aria-labelledby="recent">
          <h2 id="recent">Recent files</h2>
          <ul>
            <li v-for="(file, index) in workspace.catalogue.recentFiles.slice(0, 4)" :key="index">
              <button class="entry" @click="bridge.openRecentFile(index)">
                <span class="row spread">
                  <span class="name clipped">{{ file.name }}</span>
                  <span v-if="file.isProject" class="hint">Project</span>
                </span>
                <span class="hint clipped" :title="file.folder">{{ file.folder }}</span>
              </button>
            </li>
            <li v-if="workspace.catalogue.recentFiles.length === 0" class="none hint">
              The files that you open will be listed here.
            </li>
          </ul>
        </section>
      </div>

      <div class="lists">
        <section class="stack tight" aria-labelledby="paper">
          <h2 id="paper">The paper behind Thicket</h2>
          <p class="links row">
            <button class="link" @click="paper.show">Rerun its experiments</button>
            <span class="hint">or open one of its graphs:</span>
            <button
              v-for="{ index, title } in workspace.samples.fromPaper"
              :key="index"
              class="link"
              @click="bridge.openSample(index)"
            >
              {{ title }}
            </button>
          </p>
        </section>
        <section class="stack tight" aria-labelledby="proofs">
          <h2 id="proofs">Someone else’s result</h2>
          <p class="links row">
            <button class="link" @click="bridge.verifyCertificate()">Verify a certificate…</button>
          </p>
        </section>
      </div>
    </div>
  </main>
</template>

<style scoped>
.start {
  display: grid;
  height: 100%;
  padding: 24px;
  overflow-y: auto;
  background: var(--canvas);
}

.sheet {
  display: grid;
  gap: clamp(12px, 2.8vh, 28px);
  width: min(800px, 100%);
  margin: auto;
}

header.row {
  gap: 16px;
}

.help {
  margin-left: auto;
}

.mark {
  width: 56px;
}

h1 {
  font-size: var(--size-display);
  line-height: 1.2;
  letter-spacing: -0.02em;
}

header p {
  color: var(--muted);
  font-size: var(--size-lead);
}

.drop {
  display: grid;
  justify-items: center;
  gap: 4px;
  padding: clamp(12px, 9vh - 48px, 48px);
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius-large);
  background: var(--surface);
}

.drop .emblem {
  width: 32px;
  height: 32px;
  margin-bottom: 4px;
  color: var(--muted);
}

.drop h2 {
  font-size: var(--size-lead);
}

.formats {
  max-width: 600px;
  text-align: center;
  text-wrap: balance;
}

.actions {
  margin-top: 12px;
}

.lists {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  gap: 40px;
}

li,
.links {
  border-top: 1px solid var(--line);
}

.none,
.links {
  padding-top: 8px;
}

.entry {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  width: calc(100% + 16px);
  margin: 0 -8px;
  padding: 8px;
  border-radius: var(--radius);
  outline-offset: -2px;
}

.entry:hover {
  background: var(--hover);
}

.name {
  color: var(--accent);
  font-weight: 600;
}
</style>
