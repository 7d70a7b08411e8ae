import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Pins } from '../../preload/contract'
import { bridge } from '../bridge'
import { quoted } from '../runs/pin-wording'
import { useHistory } from './history'
import { useNotice } from './notice'
import { useWorkspace } from './workspace'

export type PinKind = keyof Pins

export const NO_PINS: Pins = { include: [], exclude: [] }

/** The vertices that the next run must include or exclude. A vertex has one pin at most. */
export const usePins = defineStore('pins', () => {
  const [workspace, history, notice] = [useWorkspace(), useHistory(), useNotice()]

  const current = shallowRef(NO_PINS)

  function set(pins: Pins): void {
    current.value = pins
    if (workspace.graph) bridge.setPins(workspace.graph.id, pins).catch(notice.complain)
  }

  function change(label: string, after: Pins): void {
    const before = current.value
    history.perform({ label, apply: () => set(after), revert: () => set(before) })
  }

  function kindOf(name: string): PinKind | undefined {
    if (current.value.include.includes(name)) return 'include'
    return current.value.exclude.includes(name) ? 'exclude' : undefined
  }

  /** Gives the vertex this pin in place of any other, or takes it away if it has it. */
  function toggle(name: string, kind: PinKind): void {
    const without = (names: string[]): string[] => names.filter((other) => other !== name)
    const after = {
      include: without(current.value.include),
      exclude: without(current.value.exclude),
    }
    const pinning = kindOf(name) !== kind
    if (pinning) after[kind].push(name)
    change(`${pinning ? kind : 'unpin'} ${quoted(name)}`, after)
  }

  return { current, kindOf, toggle, removeAll: () => change('remove all pins', NO_PINS) }
})
