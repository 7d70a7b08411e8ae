import type { Preload, Requests } from '../preload/contract'

declare global {
  interface Window {
    thicket: Preload
  }
}

type Bridge = Omit<Preload, 'request'> & {
  [Name in keyof Requests]: (
    ...args: Parameters<Requests[Name]>
  ) => Promise<ReturnType<Requests[Name]>>
}

const { request, ...others } = window.thicket

/** Each request as a method. Pass it only plain data: Vue's proxies cannot cross IPC. */
export const bridge = new Proxy(others as Bridge, {
  get: (target, name: keyof Requests) => target[name] ?? request.bind(null, name),
})
