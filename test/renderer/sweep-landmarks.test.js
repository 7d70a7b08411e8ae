import { expect, test } from 'vitest'
import { landmarks } from '../../src/renderer/runs/sweep-landmarks'

/** Weights for k = 1, 2, … */
const found = (...weights) =>
  landmarks(weights.map((weight, at) => ({ k: at + 1, weight }))).map(
    ({ kind, k }) => `${kind} ${k}`,
  )

test('a clique among sparse vertices ends in a drop', () => {
  expect(found(0, 1, 3, 6, 10, 11, 12)).toEqual(['drop 5', 'peak 5'])
})

test('a clique that shades into its surroundings ends a plateau', () => {
  expect(found(0, 1, 3, 6, 10, 14, 18, 22)).toEqual(['plateau 5', 'rise 8'])
})

test('a range within one clique has no end to point at', () => {
  expect(found(0, 1, 3, 6, 10)).toEqual(['rise 5'])
})

test('one heavy pair is no plateau', () => {
  expect(found(0, 10, 19, 27, 34, 40, 45)).toEqual(['peak 5'])
})

test('no edges, negative weights and a single size give no false landmark', () => {
  expect(found(0, 0, 0)).toEqual(['peak 1'])
  expect(found(0, -1, -3, -9)).toEqual(['peak 1'])
  expect(found(0)).toEqual([])
})
