import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import { writeFileAtomically } from '../../system/atomic-file'

/** An editor may have added a byte-order mark, which the decoder drops. */
function textOf(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}

/** A small value that outlasts the app, in a JSON file. It is a convenience: losing it is no error. */
export class SettingsFile<Value> {
  /** Settles once every change so far is on disk. */
  saved: Promise<void> = Promise.resolve()
  private current: Value
  private waiting = false

  constructor(
    private readonly file: string,
    schema: v.GenericSchema<unknown, Value>,
    usual: Value,
  ) {
    try {
      this.current = v.parse(schema, JSON.parse(textOf(readFileSync(file))))
    } catch {
      // There is no file yet, or it is damaged.
      this.current = usual
    }
  }

  get value(): Value {
    return this.current
  }

  /** Changes that come during a write share the next one. */
  set value(value: Value) {
    this.current = value
    if (this.waiting) return
    this.waiting = true
    this.saved = this.saved
      .then(() => {
        this.waiting = false
        return writeFileAtomically(this.file, JSON.stringify(this.current))
      })
      .catch((error) => console.warn(error.message))
  }
}
