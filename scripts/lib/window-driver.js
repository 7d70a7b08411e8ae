// Drives the built app as a user would, for the end-to-end tests and the docs' screenshots.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { _electron } from 'playwright-core'
import { ROOT } from './commands.js'
import { ROOT_FLAGS, electronEnvironment, installedElectron } from './electron.js'

const PATIENCE_MS = 60_000

export class WindowDriver {
  /** What the page logged as an error or a warning, or threw; and the same of the main process. */
  problems = []

  /**
   * Starts the checkout, or the packaged `executable`. Without `profile`, the app gets a folder for
   * its data that goes when it closes.
   */
  static async launch({ executable, args = [], profile, env } = {}) {
    const scratch = profile ? undefined : mkdtempSync(join(tmpdir(), 'thicket-profile-'))
    const checkout = executable ? [] : [ROOT]
    const app = await _electron.launch({
      executablePath: executable ?? installedElectron(),
      args: [...ROOT_FLAGS, `--user-data-dir=${profile ?? scratch}`, ...checkout, ...args],
      env: { ...electronEnvironment(), ...env },
      colorScheme: null,
      timeout: PATIENCE_MS,
    })
    const driver = new WindowDriver(app, await app.firstWindow({ timeout: PATIENCE_MS }), scratch)
    // The question about unsaved work would wait for ever. This answers "Don't Save".
    await app.evaluate(({ dialog }) => {
      dialog.showMessageBox = async () => ({ response: 1 })
    })
    await driver.page.getByRole('main').waitFor()
    return driver
  }

  constructor(app, page, scratch) {
    Object.assign(this, { app, page, scratch, process: app.process() })
    page.setDefaultTimeout(PATIENCE_MS)
    const note = (message) => {
      if (['error', 'warning'].includes(message.type())) this.problems.push(message.text())
    }
    app.on('console', note)
    page.on('console', note)
    page.on('pageerror', (error) => this.problems.push(error.stack))
  }

  async close() {
    await this.app.close()
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 })
  }

  region(name) {
    return this.page.getByRole('region', { name, exact: true })
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true })
  }

  /** Clicks through the application's menu, once the item is there and enabled. */
  async menu(...labels) {
    const click = ({ Menu }, path) => {
      let item = { submenu: Menu.getApplicationMenu() }
      for (const label of path) {
        item = item?.submenu.items.find((each) => each.label.replace('&', '') === label)
      }
      if (item?.enabled) item.click()
      return item?.enabled
    }
    const deadline = Date.now() + PATIENCE_MS
    while (!(await this.app.evaluate(click, labels))) {
      if (Date.now() > deadline) throw new Error(`The menu has no enabled ${labels.join(' > ')}.`)
      await this.page.waitForTimeout(50)
    }
  }

  /** Has the system's file dialogs answer with `paths` in turn; after them, the user cancels. */
  answerDialogs(...paths) {
    return this.app.evaluate(({ dialog }, answers) => {
      dialog.showOpenDialog = dialog.showSaveDialog = async () => {
        const filePath = answers.shift() ?? ''
        return { canceled: !filePath, filePath, filePaths: filePath ? [filePath] : [] }
      }
    }, paths)
  }

  async chooseFile(path) {
    await this.answerDialogs(path)
    await this.menu('File', 'Open…')
  }

  /** Waits until the graph of this name is open. */
  opened(title) {
    return this.page.getByRole('heading', { level: 1, name: title, exact: true }).waitFor()
  }

  async open(path) {
    await this.chooseFile(path)
    await this.opened(basename(path))
  }

  async openSample(title) {
    await this.menu('File', 'Open Sample', title)
    await this.opened(title)
  }

  /** One step (`dragEnter`, `dragOver`, `drop`) of a drag of real files from the desktop. */
  async drag(type, files) {
    this.protocol ??= await this.page.context().newCDPSession(this.page)
    const data = { items: [], files, dragOperationsMask: 1 }
    await this.protocol.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data })
  }

  async fill({ k, relaxation, timeLimit, tolerance }) {
    const field = (label) => this.page.getByRole('form', { name: 'Solve' }).getByLabel(label)
    // Until the dialog of the load is gone, the fields take no typing.
    await field('Subgraph size').waitFor()
    await this.page.locator('dialog').waitFor({ state: 'detached' })
    if (k !== undefined) await field('Subgraph size').fill(String(k))
    if (relaxation !== undefined) await field('Relaxation').selectOption(relaxation)
    if (timeLimit !== undefined) await field('Time limit').fill(String(timeLimit))
    if (tolerance !== undefined) {
      if (!(await field('Tolerance').isVisible())) await this.page.getByText('Advanced').click()
      await field('Tolerance').fill(String(tolerance))
    }
  }

  /** The row of the run with this number, in the list of runs. */
  run(number) {
    const first = this.page.locator('td:first-child', { hasText: new RegExp(`^${number}$`) })
    return this.region('Runs').getByRole('row').filter({ has: first })
  }

  /** Gives the number of the run that `act` starts. */
  async started(act) {
    const top = this.region('Runs').locator('tbody tr:first-child td:first-child')
    const newest = async () => Number((await top.allInnerTexts())[0] ?? 0)
    const before = await newest()
    await act()
    await top.filter({ hasNotText: new RegExp(`^${before}$`) }).waitFor()
    return newest()
  }

  /** Starts a run and gives its number. */
  async start(settings = {}, button = 'Solve') {
    await this.fill(settings)
    return this.started(() => this.button(button).click())
  }

  ended(number) {
    return this.run(number).getByRole('button', { name: 'Stop' }).waitFor({ state: 'detached' })
  }

  /** Waits until the run that `act` starts has ended and is drawn, and gives its number. */
  async completed(act) {
    const number = await this.started(act)
    await this.ended(number)
    await this.settled()
    return number
  }

  async solve(settings = {}, button = 'Solve') {
    await this.fill(settings)
    return this.completed(() => this.button(button).click())
  }

  /** Opens the sweep's dialog and fills it in. */
  async fillSweep({ from, to, step = 1, timeLimit }) {
    await this.button('Sweep k…').click()
    const fields = { 'From k': from, 'To k': to, Step: step, 'Seconds each': timeLimit }
    for (const [label, value] of Object.entries(fields)) {
      if (value !== undefined)
        await this.page.getByRole('dialog').getByLabel(label).fill(String(value))
    }
  }

  async sweep(range) {
    await this.fillSweep(range)
    return this.completed(() => this.button('Sweep').click())
  }

  nextGroup() {
    return this.completed(() => this.page.getByRole('button', { name: /^Next group/ }).click())
  }

  /** Selects the vertex that the search gives first. */
  async find(name) {
    const field = this.page.getByRole('combobox', { name: 'Find a vertex' })
    await field.fill(name)
    await field.press('Enter')
    await this.region('Selected vertex').getByRole('heading', { name }).waitFor()
  }

  /** `kind` is "Must include" or "Exclude". */
  async pin(name, kind) {
    await this.find(name)
    await this.region('Selected vertex').getByRole('button', { name: kind }).click()
  }

  /** Picks the item whose label begins with `format` under the Export button. */
  async chooseExport(group, format, path) {
    await this.answerDialogs(path)
    await this.button('Export').click()
    await this.page
      .getByRole('group', { name: new RegExp(`^${group}`) })
      .getByRole('menuitem', { name: new RegExp(`^${format}`) })
      .click()
  }

  /** Waits until the file is saved. */
  async export(group, format, path) {
    await this.chooseExport(group, format, path)
    await this.page.getByText(`Saved ${basename(path)}`).waitFor()
    await this.button('Dismiss').click()
  }

  /** Waits until the picture and the members are there, and painted. */
  settled() {
    return this.page.evaluate(async () => {
      const { document, requestAnimationFrame } = globalThis
      for (let calm = 0; calm < 3; calm++) {
        await new Promise(requestAnimationFrame)
        if (document.querySelector('[aria-busy=true]')) calm = 0
      }
    })
  }

  async resize(width, height) {
    const window = await this.app.browserWindow(this.page)
    await window.evaluate((target, size) => target.setSize(...size), [width, height])
    await this.page.waitForFunction((wanted) => globalThis.outerWidth === wanted, width)
  }

  /** Changes the theme as the system would. */
  async setTheme(theme) {
    await this.app.evaluate(({ nativeTheme }, name) => (nativeTheme.themeSource = name), theme)
    const applies = (name) => globalThis.matchMedia(`(prefers-color-scheme: ${name})`).matches
    await this.page.waitForFunction(applies, theme)
  }

  async screenshot(path) {
    await this.settled()
    await this.page.screenshot({ path, animations: 'disabled' })
  }
}
