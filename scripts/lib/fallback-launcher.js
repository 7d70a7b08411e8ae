// Lives inside the fallback runtime, and does what `electron FOLDER` does in the official one.
import { app } from 'electron'
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const folder = resolve(process.argv.slice(1).find((argument) => argument[0] !== '-') ?? '.')
const { productName, version, main } = JSON.parse(readFileSync(join(folder, 'package.json')))

Object.defineProperty(process, 'defaultApp', { value: true })
app.setAppPath(folder)
app.setName(productName)
app.setVersion(version)
await import(pathToFileURL(join(folder, main)).href)
