import { ipcMain, type WebContents } from 'electron'
import * as v from 'valibot'
import { DROP_CHANNEL, REQUEST_CHANNEL, type Reply, type Requests } from '../../preload/contract'
import { describeFailure } from '../failure'
import { schemaOf } from './request-schemas'

export type Handlers<Served = Requests> = {
  [Name in keyof Served]: Served[Name] extends (...args: infer Arguments) => infer Result
    ? (...args: Arguments) => Result | Promise<Result>
    : never
}

/** Answers the page's requests, each only once its arguments have the shape of the contract. */
export function serveRequests(
  page: WebContents,
  handlers: Handlers,
  openDropped: (path: string) => void,
): void {
  const request = v.picklist(Object.keys(handlers) as (keyof Requests)[])
  ipcMain.handle(REQUEST_CHANNEL, async (event, name, args): Promise<Reply<unknown>> => {
    const parsed = v.is(request, name) && v.safeParse(schemaOf(name), args)
    if (event.sender !== page || !parsed || !parsed.success) {
      return { error: `The request “${name}” was not understood.` }
    }
    const handler = handlers[name as keyof Requests] as (...args: unknown[]) => unknown
    try {
      return { value: await handler(...parsed.output) }
    } catch (error) {
      return { error: describeFailure(error) }
    }
  })
  ipcMain.handle(DROP_CHANNEL, (event, path) => {
    if (event.sender === page && typeof path === 'string') openDropped(path)
  })
}
