import { ipcMain, type WebContents } from 'electron'
import * as v from 'valibot'
import { requestChannel, type PreloadRequests, type Reply } from '../../preload/contract'
import { describeFailure } from '../failure'
import { REQUEST_SCHEMAS } from './request-schemas'

type Name = keyof PreloadRequests
type Arguments<Of extends Name> = Parameters<PreloadRequests[Of]>
type Result<Of extends Name> = ReturnType<PreloadRequests[Of]>

export type Handlers = {
  [Of in Name]: (...args: Arguments<Of>) => Result<Of> | Promise<Result<Of>>
}

function serve<Of extends Name>(page: WebContents, name: Of, handler: Handlers[Of]): void {
  ipcMain.handle(requestChannel(name), async (event, ...args): Promise<Reply<Result<Of>>> => {
    const parsed = v.safeParse(REQUEST_SCHEMAS[name], args)
    if (event.sender !== page || !parsed.success) {
      return { error: `The request “${name}” was not understood.` }
    }
    try {
      return { value: await handler(...(parsed.output as Arguments<Of>)) }
    } catch (error) {
      return { error: describeFailure(error) }
    }
  })
}

/** Answers the page's requests, each only once its arguments have the shape of the contract. */
export function serveRequests(page: WebContents, handlers: Handlers): void {
  for (const name of Object.keys(REQUEST_SCHEMAS) as Name[]) serve(page, name, handlers[name])
}
