import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { eventually, photograph, runRow, samplePath, useScratch, useWindow } from './support.js'

const scratch = useScratch()
const CERTIFICATE = scratch.path('proof.json')
const GROUP = 'A proof that anyone can check'
let app

const dialog = () => app.page.getByRole('dialog', { name: 'Verify a certificate' })

async function expectFinding(headline) {
  await eventually(() => dialog().getByRole('heading').innerText()).toBe(headline)
  return dialog().innerText()
}

async function verify(path) {
  await app.answerDialogs(path)
  await app.menu('File', 'Verify a Certificate…')
}

async function close() {
  await app.button('Close').click()
  await dialog().waitFor({ state: 'detached' })
}

describe('with the graph open', () => {
  useWindow((driver) => (app = driver), { args: [samplePath('P40.mtx')] })

  test('an exported certificate holds, with the run’s figures', async () => {
    await app.opened('P40')
    await app.solve({ relaxation: 'sdr' })
    const { weight, bound } = await runRow(app, 1)
    await app.export(GROUP, 'Certificate', CERTIFICATE)
    await verify(CERTIFICATE)
    const text = await expectFinding('The certificate holds')
    expect(text).toContain(`Its 15 vertices hold a total weight of ${weight}.`)
    expect(text).toContain(`No 15 vertices hold more than ${bound}.`)
    await photograph(app, 'certificate-valid')
    await close()
  })

  test('so does that of a comparison', async () => {
    await app.solve({}, 'Compare relaxations')
    await app.answerDialogs(scratch.path('compared.json'))
    await app.menu('File', 'Export Certificate…')
    await app.page.getByText('Saved compared.json').waitFor()
    await app.button('Dismiss').click()
    await verify(scratch.path('compared.json'))
    await expectFinding('The certificate holds')
    await close()
  })

  test('one whose bound was lowered does not', async () => {
    const certificate = JSON.parse(readFileSync(CERTIFICATE, 'utf8'))
    certificate.upperBound -= 1
    await verify(scratch.write('tampered.json', JSON.stringify(certificate)))
    expect(await expectFinding('The certificate does not hold')).toContain(
      `proves a bound of ${(certificate.upperBound + 1).toFixed(12).slice(0, 7)}`,
    )
    await photograph(app, 'certificate-invalid')
    await close()
  })

  test('another file is no certificate', async () => {
    await verify(scratch.write('notes.json', 'a b\n'))
    expect(await expectFinding('This file is not a certificate')).toContain('It is not JSON')
    await photograph(app, 'certificate-none')
    await close()
  })
})

describe('with no graph open', () => {
  useWindow((driver) => (app = driver))

  test('the graph is asked for, and can be chosen again', async () => {
    await app.answerDialogs(
      CERTIFICATE,
      samplePath('P60.mtx'),
      scratch.path('gone.mtx'),
      samplePath('P40.mtx'),
    )
    await app.button('Verify a certificate…').click()
    expect(await expectFinding('The certificate does not hold')).toContain('P60.mtx')
    await app.button('Try another graph…').click()
    await expectFinding('The certificate could not be checked')
    await app.button('Try another graph…').click()
    expect(await expectFinding('The certificate holds')).toContain('P40.mtx')
  })
})
