import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, expect, test } from 'vitest'
import { ROOT } from '../../scripts/lib/commands.js'
import { ROOT_FLAGS, electronEnvironment, installedElectron } from '../../scripts/lib/electron.js'
import { WindowDriver } from '../../scripts/lib/window-driver.js'
import { verifyFiles } from '../../src/certificate/verify-files'
import { readJournal } from '../../src/project/journal'
import { readProject } from '../../src/project/project-file'
import {
  ENDLESS,
  ENDLESS_GRAPH,
  eventually,
  memberNames,
  photograph,
  runRow,
  samplePath,
  useScratch,
  verdict,
} from './support.js'

// These tests tell one story on one profile, so that each start of the app serves two of them.
const scratch = useScratch()
const profile = scratch.path('profile')
const recoveryFolder = join(profile, 'recovery')
const SAMPLE = samplePath('les-miserables.csv')
const NOVEL = scratch.path('novel.thicket')
const RANDOM = scratch.path('random.thicket')

let app
const launch = async (...args) => (app = await WindowDriver.launch({ profile, args }))
afterEach(() => expect(app.problems.splice(0)).toEqual([]))
afterAll(() => app?.close())

/** Has the user press this button in each message box, and starts the list of their messages anew. */
const answerQuestions = (button) =>
  app.app.evaluate(({ dialog }, label) => {
    globalThis.questions = []
    dialog.showMessageBox = async (_window, { message, buttons }) => {
      globalThis.questions.push(message)
      return { response: buttons.indexOf(label) }
    }
  }, button)
const questions = () => app.app.evaluate(() => globalThis.questions)

async function save(path) {
  await app.answerDialogs(path)
  await app.menu('File', 'Save Project')
  await eventually(() => app.page.title()).toMatch(/^\w+\.thicket – /)
}

async function end(act) {
  const ended = once(app.process, 'exit')
  await act()
  const [code] = await ended
  return code
}
const kill = () => end(() => app.process.kill('SIGKILL'))

const numbersOf = ({ runs }) => runs.map(({ number }) => number)
const journaled = () =>
  Promise.all(
    readdirSync(recoveryFolder).map(async (name) =>
      numbersOf((await readJournal(join(recoveryFolder, name))).project),
    ),
  )

async function recover() {
  await launch()
  await app.region('Recovery').waitFor()
  await photograph(app, 'recovery')
  await app.button('Recover').click()
  await app.opened('random.txt')
}

const layout = () => app.page.getByLabel('Layout')
let shown

test('quitting asks about unsaved work, and saves it', async () => {
  copyFileSync(SAMPLE, scratch.path('novel.csv'))
  await launch(scratch.path('novel.csv'))
  await app.opened('novel.csv')
  await app.sweep({ from: 2, to: 4 })
  await app.pin('Napoleon', 'Must include')
  await app.solve({ k: 9, relaxation: 'dnn', timeLimit: 45 })
  await layout().selectOption({ index: 1 })
  await app.resize(1100, 700)
  await app.settled()
  shown = [await verdict(app), await memberNames(app), await layout().inputValue()]
  expect(shown[1].join()).toContain('Napoleon')
  expect(await app.page.title()).toBe('• novel.csv – Thicket')

  const quit = () => app.app.evaluate((electron) => electron.app.quit())
  await answerQuestions('Cancel')
  await quit()
  await eventually(questions).toEqual(['Save your work on novel.csv?'])
  await answerQuestions('Save')
  await app.answerDialogs(scratch.path('novel'))
  const closed = app.close()
  expect(await end(() => closed)).toBe(0)
  expect(numbersOf(await readProject(NOVEL))).toEqual([1, 2])
  expect(await journaled()).toEqual([])
})

test('the project opens without its source, in the window as it was left', async () => {
  rmSync(scratch.path('novel.csv'))
  await launch()
  await app.menu('File', 'Open Recent', 'novel.thicket')
  await app.opened('novel.csv')
  await eventually(() => verdict(app)).toBe(shown[0])
  await app.settled()
  expect([await memberNames(app), await layout().inputValue()]).toEqual(shown.slice(1))
  expect(await app.region('Pins').innerText()).toContain('Napoleon')
  expect(await app.run(1).count()).toBe(1)
  expect(await app.page.getByLabel('Time limit').inputValue()).toBe('45')
  expect(await app.page.evaluate(() => [outerWidth, outerHeight])).toEqual([1100, 700])
  expect(await app.page.title()).toBe('novel.thicket – Thicket')
})

test('its run still gives a certificate that holds, and a PDF', async () => {
  const [certificate, pdf] = ['proof.json', 'report.pdf'].map(scratch.path)
  await app.answerDialogs(certificate, pdf)
  await app.menu('File', 'Export Certificate…')
  await eventually(() => existsSync(certificate)).toBe(true)
  const claims = { valid: true, k: 9, include: ['Napoleon'] }
  expect(await verifyFiles(SAMPLE, certificate)).toMatchObject(claims)

  await app.menu('File', 'Export Report', 'PDF report…')
  await eventually(() => existsSync(pdf)).toBe(true)
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF-.*\/Title \(novel\.csv: /s)
  expect(app.app.windows()).toHaveLength(1)
})

test('a damaged project is refused, and the open one stays', async () => {
  await app.chooseFile(scratch.write('cut.thicket', readFileSync(NOVEL).subarray(0, -100)))
  const failure = app.page.getByRole('alertdialog')
  expect(await failure.innerText()).toContain('The project is damaged: it is cut short.')
  await app.page.keyboard.press('Escape')
  await failure.waitFor({ state: 'detached' })
  expect(await verdict(app)).toBe(shown[0])
})

test('a second start hands its file to the first, which has nothing to ask', async () => {
  await answerQuestions('Cancel')
  scratch.write('random.txt', ENDLESS_GRAPH)
  const args = [...ROOT_FLAGS, `--user-data-dir=${profile}`, ROOT, 'random.txt']
  const options = { cwd: scratch.path(''), env: electronEnvironment(), stdio: 'ignore' }
  const second = spawn(installedElectron(), args, options)
  expect(await once(second, 'exit')).toEqual([0, null])
  await app.opened('random.txt')
  expect(await questions()).toEqual([])
})

test('after a kill during a solve, the finished run comes back', async () => {
  await app.solve({ k: 3, relaxation: 'auto' })
  const finished = await runRow(app, 1)
  await app.start({ k: 100, ...ENDLESS })
  await eventually(journaled).toEqual([[1]])
  await kill()

  await recover()
  expect(await runRow(app, 1)).toEqual(finished)
  expect(await app.run(2).count()).toBe(0)
  expect(await app.page.title()).toBe('• random.txt – Thicket')
})

test('after a kill during a save, the old file is whole and the new run comes back', async () => {
  await save(RANDOM)
  const before = readFileSync(RANDOM)
  await app.solve({ k: 2, relaxation: 'auto' })
  await eventually(journaled).toEqual([[1, 2]])
  // The disk hangs as the new file is flushed.
  await app.app.evaluate(async (_electron, path) => {
    const file = await process.getBuiltinModule('fs/promises').open(path)
    Object.getPrototypeOf(file).sync = () => new Promise(() => {})
    await file.close()
  }, RANDOM)
  await app.menu('File', 'Save Project')
  await eventually(() => readdirSync(scratch.path('')).join()).toContain('.tmp')
  await kill()
  expect(readFileSync(RANDOM).equals(before)).toBe(true)

  await recover()
  await save()
  expect(numbersOf(await readProject(RANDOM))).toEqual([1, 2])
  await eventually(journaled).toEqual([])
})

// On Windows, any signal from another process is a kill.
test.skipIf(process.platform === 'win32')(
  'SIGTERM asks nothing, and even a live run comes back',
  async () => {
    await answerQuestions('Cancel')
    await app.start({ k: 100, ...ENDLESS })
    // As `timeout` sends it.
    const twice = () => app.process.kill('SIGTERM') && app.process.kill('SIGTERM')
    expect(await end(twice)).toBe(0)

    await recover()
    expect(await runRow(app, 3)).toMatchObject({ k: 100, status: 'Stopped' })
  },
)
