/** Vite turns such an import into the file's text. */
declare module '*.css?raw' {
  const text: string
  export default text
}
