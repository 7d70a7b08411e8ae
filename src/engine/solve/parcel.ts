import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads'

/**
 * A port with one unread message. A thread can hold shared memory in it, or pass that on, without a
 * reference that its garbage collector would have to find: closing the port lets go at once.
 */
export type Parcel<Content> = MessagePort & { readonly content?: Content }

export function wrap<Content>(content: Content): Parcel<Content> {
  const { port1, port2 } = new MessageChannel()
  port1.postMessage(content)
  port1.close()
  return port2
}

export function unwrap<Content>(parcel: Parcel<Content>): Content {
  const received = receiveMessageOnPort(parcel)
  parcel.close()
  if (!received) throw new Error('A parcel was opened twice.')
  return received.message
}
